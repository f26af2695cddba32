#pragma once

#include <QStringList>
#include <QTemporaryDir>

#include "solver/sources/source.hpp"
#include "ui/runs/file_stamp.hpp"

namespace antstick::ui {

/// A map with agents and goals on it, by value.
struct Layout {
  Grid grid{1, 1};
  std::vector<Cell> starts;
  std::vector<Cell> goals;

  friend bool operator==(const Layout&, const Layout&) = default;
};

/// The identity of one map that the user draws, through all its strokes.
struct Drawing {
  /// As it was taken up, or last saved.
  Layout saved;
  /// Where a grid came from files: the scenario that has more agents for it, and the others near its map.
  std::shared_ptr<const Scenario> pool;
  QStringList offered;
  /// The name of the map that it was taken from, unless it has been saved over that.
  std::string origin;
  bool hasOwnFiles = false;
};

/// A source, and why the window asks for it.
struct Request {
  enum class Purpose : std::uint8_t {
    Trial,        ///< Options are being tried on a map.
    File,         ///< A plan's file as it is now.
    EarlierFile,  ///< A plan's file as it was before it changed.
    Session,
    Drawing,
    Lesson,
    Fork,

  };

  Source source;
  Purpose purpose = Purpose::Trial;
  /// Set for a drawing and a lesson.
  std::shared_ptr<Drawing> drawing;
  /// The scenario files found near the map.
  QStringList offered;
  /// The plan's file just before it was read.
  FileStamp stamp;
  /// Where the user's solver writes its trace. It goes away with the last copy of the request.
  std::shared_ptr<const QTemporaryDir> traceFolder;

  const SolveSource* solving() const { return std::get_if<SolveSource>(&source); }
  const PlanSource* reading() const { return std::get_if<PlanSource>(&source); }
  const ForkSource* forking() const { return std::get_if<ForkSource>(&source); }
  std::optional<UserSolver> solver() const { return solving() != nullptr ? solving()->solver : std::nullopt; }
  /// Empty unless it reads a plan.
  QString planPath() const;
  /// Empty unless the user's solver writes one.
  std::filesystem::path tracePath() const;
  bool isBuiltIn() const { return solving() != nullptr && solving()->map.name.starts_with(":/"); }

  /// Whether this is the next try at the same thing: other options on one map, another reading of one file,
  /// or the next stroke of one drawing.
  bool follows(const Request& earlier) const;
  bool isDrawingOf(const Layout& layout) const;
  bool isUnsavedDrawing() const { return purpose == Purpose::Drawing && !isDrawingOf(drawing->saved); }
};

}  // namespace antstick::ui
