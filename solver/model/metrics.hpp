#pragma once

#include <span>

#include "solver/model/event.hpp"
#include "solver/model/grid.hpp"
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

  Total waits() const {
    return events[EventKind::NodeConflict] + events[EventKind::Delay] + events[EventKind::Held] +
           events[EventKind::Barred] + events[EventKind::Yield];
  }
  Total potentialConflicts() const {
    return events[EventKind::Swap] + events[EventKind::Cuckoo] + events[EventKind::Crossing] +
           events[EventKind::NodeConflict];
  }

  friend bool operator==(const Metrics&, const Metrics&) = default;
};

struct Run;

/// The distance, the sum of costs and the makespan.
Metrics measure(const Grid& grid, const Plan& plan);
/// Only planned routes count as assigned.
Metrics measure(const Run& run);

/// The step at which a path moves for the last time, or 0.
Step lastMoveOf(const Path& path);

}  // namespace antstick
