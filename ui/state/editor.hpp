#pragma once

#include <QUndoStack>

#include "ui/state/diagnosis.hpp"
#include "ui/state/document.hpp"
#include "ui/state/sketch.hpp"

namespace antstick::ui {

enum class Tool : std::uint8_t { Wall, Erase, Weight, Agent, Goal, Move, Pair, None };

/// The sketch, its undo history, and why it cannot be solved. Every finished edit goes to the document.
class Editor : public QObject {
  Q_OBJECT

 public:
  /// Each undo step keeps a copy of the map.
  static constexpr int kLargestSide = 2048;

  explicit Editor(Document& document);

  /// Whether the sketch is on screen. Put away, it is kept until another run replaces it.
  bool isActive() const { return active_; }
  /// Whether strokes have led to a sketch with no plan, so that the last run is not its own.
  bool hidesRun() const { return active_ && posed_ && !trouble().isEmpty(); }
  /// A lesson's sketch is not the user's work, and nobody is asked to save it.
  bool isLesson() const { return lesson_; }
  bool hasUnsavedWork() const { return holdsSketch_ && !lesson_ && sketch_ != saved_; }
  const Sketch& sketch() const { return sketch_; }
  Instance instance() const;
  QUndoStack& undoStack() { return undo_; }

  /// Why there is no plan, or nothing; and the cells that this is about.
  const QString& trouble() const { return diagnosis_.trouble; }
  const std::vector<Cell>& troubledCells() const { return diagnosis_.cells; }

  Tool tool() const { return tool_; }
  Weight weight() const { return weight_; }
  void setTool(Tool tool, Weight weight);

  void begin(const Instance& instance, const Options& options, bool lesson);
  /// Goes on with the kept sketch, or else begins on the run on screen, which stays until the first stroke.
  /// Where there is no run yet, it begins on the problem that gave none.
  void resume();
  void putAway();
  void discard();
  void markSaved(const Sketch& sketch, const std::string& stem);

  /// Shows a change that is part of a gesture. `commit` makes all since the last one a single undo step.
  void preview(const std::function<void(Sketch&)>& change);
  void commit();
  /// Whether a gesture has changed the sketch since the last commit.
  bool isMidGesture() const { return sketch_ != committed_; }

 signals:
  void changed();
  /// The whole sketch has given way to another, as by an undo.
  void replaced();

 private:
  class Command;
  void apply(const Sketch& sketch);
  void take(const Instance& instance, bool lesson);
  void takeDocument();
  void pose(const Options& options);
  void examine(const Options& options);

  Document& document_;
  Sketch sketch_;
  Sketch committed_;
  Sketch saved_;
  std::string stem_;
  Mode mode_ = Mode::Amapf;
  Connectivity connectivity_ = Connectivity::Four;
  bool holdsSketch_ = false;
  /// Whether the document has been given the sketch, in place of the files that it came from.
  bool posed_ = false;
  bool active_ = false;
  bool lesson_ = false;
  Tool tool_ = Tool::Wall;
  Weight weight_ = 5;
  Options examinedFor_;
  Diagnosis diagnosis_;
  QUndoStack undo_;
  Worker examiner_;
};

}  // namespace antstick::ui
