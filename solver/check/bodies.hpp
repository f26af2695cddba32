#pragma once

#include "solver/check/check.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// How near the agents come to each other in a plan whose moves take several ticks, so that they stand
/// between cells.
struct Encounters {
  /// Two that come nearer than half a cell collide, however small they are.
  std::vector<Violation> collisions;
  /// The first time that two come nearer than a cell but not that near, which only agents smaller than a cell
  /// can.
  std::optional<Violation> closeCall;
};

/// The run must have activities. `atEachStep` may throw to end it early.
Encounters findEncounters(const Run& run, const std::function<void(Step)>& atEachStep = {});

}  // namespace antstick
