#pragma once

#include <span>

#include "solver/model/event.hpp"
#include "solver/model/map.hpp"
#include "solver/model/plan.hpp"
#include "solver/model/route.hpp"

namespace antstick {

/// The figures of a run. docs/command-line.md defines them.
struct Metrics {
  Total assignedDistance = 0;
  Distance assignedLongest = 0;
  Total distance = 0;
  Total sumOfCosts = 0;
  Step makespan = 0;
  Per<EventKind, Total> events;
  Total longestWalk = 0;

  Total waits() const { return countWhere(isWait); }
  Total potentialConflicts() const {
    return countWhere([](EventKind kind) { return rulesOf(kind).maker == Maker::StepRule; });
  }
  Total countWhere(bool (*fits)(EventKind)) const {
    Total count = 0;
    for (const EventKind kind : valuesOf<EventKind>()) count += fits(kind) ? events[kind] : 0;
    return count;
  }

  friend bool operator==(const Metrics&, const Metrics&) = default;
};

struct Run;

/// The distance, the sum of costs and the makespan.
Metrics measure(const Map& map, const Plan& plan);
/// Only planned routes count as assigned.
Metrics measure(const Run& run);

/// The step at which a path moves for the last time, or 0.
Step lastMoveOf(std::span<const Cell> path);

}  // namespace antstick
