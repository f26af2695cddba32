#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "solver/formats/format.hpp"
#include "solver/formats/plans/line_index.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/import.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/plan.hpp"
#include "solver/model/quantity.hpp"

namespace antstick {

/// Which number of a pair comes first.
enum class Axes : std::uint8_t { Xy, RowCol };
template <>
inline constexpr auto kNames<Axes> = nameList("xy", "rowcol");

/// What a move "up" does to y.
enum class Up : std::uint8_t { Minus, Plus };
template <>
inline constexpr auto kNames<Up> = nameList("y-1", "y+1");

/// A file that is in order, but whose solver found no plan.
class EmptyPlan : public Error {
 public:
  using Error::Error;
};

/// A place on a roadmap: a vertex, or so many steps from it toward another.
struct NamedPlace {
  std::string vertex;
  std::string toward;
  int along = 0;
  friend auto operator<=>(const NamedPlace&, const NamedPlace&) = default;
};

/// Another solver's plan as written, not yet held against any map. Pairs are taken as (x, y), and up as y
/// - 1.
struct PlanFile {
  const Format* format = nullptr;
  Plan plan;
  std::vector<Duty> taskLog;
  Import details;
  std::vector<Quantity> quantities;
  /// The usual order of a pair, in a format where it is in doubt.
  std::optional<Axes> usualAxes;
  /// Whether it lists moves up and down, and what it says that "up" does.
  bool hasUp = false;
  std::optional<Up> statedUp;
  /// Whether its cells are `row * width + column`, and are held as `packedIndex` until the width is known.
  bool indexed = false;
  /// In a plan for a roadmap, each place with its number and its first line. The cells are those numbers as
  /// `packedIndex`.
  std::map<NamedPlace, std::pair<int, int>> places;
  /// For `details.motion`: the line of each waypoint, and the agents that the file itself lists.
  std::vector<std::vector<int>> trackLines;
  std::shared_ptr<const Scenario> task;
  /// Whether its headings are only numbered from 0 to 3, from any side and in either sense.
  bool headingsInDoubt = false;
  /// The agents that it lists without a path. Each has one cell as a stand-in.
  std::vector<AgentId> pathless;
  LineIndex lines;
  /// Writes a cell as the file does. Null if the file lists moves.
  std::string (*spell)(Cell asRead) = nullptr;
  /// Whether each path begins at (0, 0) because the starts are in the scenario.
  bool relative = false;

  // What the file says of its instance, if anything.
  std::string mapName;
  std::string scenarioName;
  std::vector<Cell> starts;
  std::optional<std::vector<Cell>> goals;
  std::vector<Task> tasks;
  bool turns = false;
  std::vector<std::string> agentNames;
  std::optional<Mode> mode;
  /// What implies that mode, such as "solver=TSWAP".
  std::string modeSource;
  /// Whether the mode is only its tool's habit, which a scenario overrules.
  bool modeIsHabit = false;
  std::optional<Connectivity> connectivity;

  // The figures that it claims.
  std::optional<Total> agents;
  std::optional<Total> makespan;
  std::optional<Total> sumOfCosts;

  /// In a file of many plans, a label for each, and which one this is.
  std::vector<std::string> choices;
  int choice = 0;

  /// Adds a path that stands on one line. It may be empty.
  void addPath(Path path, int line);
  /// The cell that stands for a place until the map is known.
  Cell cellFor(NamedPlace place, int line);
  bool isForRoadmap() const { return !places.empty() || details.motion; }
};

std::string spellPair(Cell cell);
/// Throws `Error` for an index that no map has.
Cell packedIndex(int index);
std::string spellIndex(Cell packed);
/// Turns packed indices into cells. Throws `Error` for a place that a roadmap lacks, or a plan for the other
/// kind of map.
void placeOn(PlanFile& file, const Grid& grid);

/// The log of a solver that has found a plan, and left it out.
Error summaryOnly(const Text& text, const std::string& cure);

/// Reads plan number `choice` of the file, in the format given or else detected. Throws `Error`.
PlanFile parsePlan(const Text& text, const Format* format = nullptr, int choice = 0);

/// Counts what a reader is about to store, and throws `Error` before it would pass a limit.
class PlanBudget {
 public:
  /// `count` more cells for a path that has `length` so far.
  void spend(Total count, std::size_t length);

 private:
  Total cells_ = 0;
  int paths_ = 0;
};

}  // namespace antstick
