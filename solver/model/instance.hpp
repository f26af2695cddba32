#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "solver/model/map.hpp"
#include "solver/model/mode.hpp"
#include "solver/model/task.hpp"

namespace antstick {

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
  Mode mode = kOurMode;
  Connectivity connectivity = Connectivity::Four;
  /// File names without folders, for headers and titles.
  std::string mapName;
  std::string scenarioName;

  /// Some solvers let an agent leave the map after its last move. Ours never do.
  bool vanishAtGoal = false;
  /// Plans are judged against these. `solve` refuses an instance that has any.
  std::vector<MovingObstacle> obstacles;
  /// In a lifelong run, all that its supply has released.
  std::vector<Task> tasks;
  /// An agent moves only the way it faces, and a quarter turn takes a step. Ours begin facing east.
  bool turns = false;
  /// After an agent has left a cell, no other may enter it until it has been empty for so many steps.
  Step gap = 0;
  Supply supply;
  /// The load that an agent can carry.
  int capacity = 1;
  /// If set, two neighbours may exchange their tasks by standing for so many steps.
  std::optional<Step> handover;

  /// There must be a grid.
  Map map() const { return Map(*grid, connectivity); }
  const ModeRules& rules() const { return rulesOf(mode); }
  int agentCount() const { return countOf(starts); }
  int goalCount() const { return countOf(goals); }
};

/// Throws `Error` unless the starts are distinct free cells, and the goals too.
void requireWellFormed(const Instance& instance);

}  // namespace antstick
