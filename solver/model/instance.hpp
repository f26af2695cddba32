#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "solver/model/grid.hpp"
#include "solver/model/names.hpp"

namespace antstick {

enum class Mode : std::uint8_t {
  Amapf,     ///< Every goal ends with an agent on it, no matter which.
  Cmapf,     ///< Every goal is visited at some time, by any agent.
  Mapf,      ///< Labelled: agent `i` ends on goal `i`.
  Lifelong,  ///< Tasks keep coming. Its goals are the errands that a plan claims to have done. It is only
             ///< judged.
};
template <>
inline constexpr auto kNames<Mode> = nameList("amapf", "cmapf", "mapf", "lifelong");

/// For sentences.
constexpr std::string_view titleOf(Mode mode) {
  return Per<Mode, std::string_view>{{"AMAPF", "CMAPF", "labelled MAPF", "lifelong MAPF"}}[mode];
}

/// What a search minimises.
constexpr std::string_view objectiveNameOf(Mode mode) {
  return Per<Mode, std::string_view>{{"makespan", "objective", "sum of costs", "throughput"}}[mode];
}

/// Whether a goal need only be visited, and not held at the end.
constexpr bool visitsGoals(Mode mode) { return mode == Mode::Cmapf || mode == Mode::Lifelong; }

/// Appears at step `first`, takes one of its cells per step, and stays on the last.
struct MovingObstacle {
  Step first = 0;
  std::vector<Cell> cells;

  std::optional<Cell> at(Step step) const {
    return step < first ? std::nullopt : std::optional(cells[std::min(step - first, countOf(cells) - 1)]);
  }

  friend bool operator==(const MovingObstacle&, const MovingObstacle&) = default;
};

/// A problem to solve. Agent `i` begins on `starts[i]`.
struct Instance {
  std::shared_ptr<const Grid> grid;
  std::vector<Cell> starts;
  std::vector<Cell> goals;
  Mode mode = Mode::Amapf;
  Connectivity connectivity = Connectivity::Four;
  /// File names without folders, for headers and titles.
  std::string mapName;
  std::string scenarioName;

  /// Some solvers let an agent leave the map after its last move. Ours never do.
  bool vanishAtGoal = false;
  /// Plans are judged against these. `solve` refuses an instance that has any.
  std::vector<MovingObstacle> obstacles;

  int agentCount() const { return countOf(starts); }
  int goalCount() const { return countOf(goals); }
};

/// Throws `Error` unless the starts are distinct free cells, and the goals too.
void requireWellFormed(const Instance& instance);

}  // namespace antstick
