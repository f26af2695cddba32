#pragma once

#include <QUndoStack>

#include "ui/drawing/diagnosis.hpp"
#include "ui/drawing/sketch.hpp"
#include "ui/runs/producer.hpp"

namespace antstick::ui {

/// The last three are for lessons.
enum class Tool : std::uint8_t {
  Wall,
  Vertex,
  Edge,
  Erase,
  Weight,
  Length,
  OneWay,
  Agent,
  Goal,
  Move,
  Pair,
  None
};
constexpr bool isUsersTool(Tool tool) { return tool <= Tool::Goal; }
constexpr bool takesBrush(Tool tool) {
  return tool == Tool::Wall || tool == Tool::Erase || tool == Tool::Weight;
}
constexpr bool suits(Tool tool, bool isRoadmap) {
  return isRoadmap ? tool != Tool::Wall && tool != Tool::Weight
                   : tool != Tool::Vertex && tool != Tool::Edge && tool != Tool::Length;
}

/// Which cells a drag of Wall, Erase or Weight covers.
enum class Brush : std::uint8_t { Free, Line, Rectangle, Fill };

/// The sketch, its undo history, and why it cannot be solved. Every finished edit is asked of the producer.
class Editor : public QObject {
  Q_OBJECT

 public:
  /// Each undo step keeps a copy of the map.
  static constexpr int kLargestSide = 2048;

  Editor(Producer& producer, const Shelf& shelf, NoticeBoard& notices);

  /// Whether the sketch is on screen. Put away, it keeps its undo history until another run is shown.
  bool isActive() const { return active_; }
  /// Whether strokes have led to a sketch with no plan, so that the last run is not its own.
  bool hidesRun() const;
  /// Whether the sketch is what has been asked for, in place of the files that it came from.
  bool isPosed() const;
  /// A lesson's sketch is not the user's work, and nobody is asked to save it.
  bool isLesson() const { return lesson_; }
  const Sketch& sketch() const { return sketch_; }
  /// A copy, because a run that arrives during a dialog can end the drawing.
  std::shared_ptr<Drawing> drawing() const { return drawing_; }
  Instance instance() const { return sketch_.instance(stem_, mode_, connectivity_); }
  const Options& options() const { return options_; }
  /// Whether its goals are the stations of a fleet.
  bool drawsStations() const { return rulesOf(mode_).hasTasks(); }
  /// Its name, while the sketch is what the window is about.
  std::optional<std::string> stem() const;
  QUndoStack& undoStack() { return undo_; }
  const QUndoStack& undoStack() const { return undo_; }

  /// Why there is no plan, or nothing; and the cells that this is about.
  const QString& trouble() const { return diagnosis_.trouble; }
  const std::vector<Cell>& troubledCells() const { return diagnosis_.cells; }

  Tool tool() const { return tool_; }
  Weight weight() const { return weight_; }
  void setTool(Tool tool, Weight weight);
  Brush brush() const { return brush_; }
  void setBrush(Brush brush);

  void begin(const Instance& instance, const Options& options, bool lesson);
  /// Begins on an instance for which the user's solver is known to leave no plan.
  void showFailure(const SolveSource& source);
  /// Goes on with the kept sketch, or else begins on the run on screen, which stays until the first stroke.
  /// Where there is no run yet, it begins on the problem that gave none.
  void resume();
  /// An edit that takes so many rows of the drawing's scenario, or as many as now of another.
  void takeAgents(std::optional<int> count, const QString& scenario = {});
  void putAway();
  void discard();
  /// `drawing` has been saved as `sketch`, under this name.
  /// `announce` is called now, and again if a run of the new name then clears what it said.
  void markSaved(Drawing& drawing, const Sketch& sketch, const std::string& stem,
                 const std::function<void()>& announce);

  /// Shows a change that is part of a gesture. `commit` makes all since the last one a single undo step. If
  /// it throws `Error`, the gesture is undone with a notice.
  void preview(const std::function<void(Sketch&)>& change);
  void commit();
  /// Both at once.
  void edit(const std::function<void(Sketch&)>& change);
  /// Whether a gesture has changed the sketch since the last commit.
  bool isMidGesture() const { return sketch_ != committed_; }

 signals:
  void changed();
  /// The whole sketch has given way to another, as by an undo.
  void replaced();

 private:
  class Command;
  /// A copy is called by its map's name while all its strokes are undone.
  const std::string& shownStem() const;
  void noteUndone();
  void apply(const Sketch& sketch);
  void take(const Instance& given, const Options& options, bool lesson);
  void followRequest();
  void takeRequest();
  SolveSource source() const;
  void pose(const std::function<void()>& then = {});
  void examine();

  Producer& producer_;
  const Shelf& shelf_;
  NoticeBoard& notices_;
  /// Null while there is no sketch.
  std::shared_ptr<Drawing> drawing_;
  Sketch sketch_;
  Sketch committed_;
  std::string stem_;
  Mode mode_{};
  Connectivity connectivity_ = Connectivity::Four;
  bool active_ = false;
  bool lesson_ = false;
  Tool tool_ = Tool::Wall;
  Weight weight_ = 5;
  Brush brush_ = Brush::Free;
  Options options_;
  /// The rules of a fleet, and the tasks of a file if it has any.
  Setup fleet_;
  std::shared_ptr<const Scenario> tasks_;
  std::optional<UserSolver> solver_;
  Diagnosis diagnosis_;
  QUndoStack undo_;
  /// The run of the newest sketch, while that is undone.
  std::optional<Entry> undone_;
  Worker examiner_;
};

}  // namespace antstick::ui
