#pragma once

#include <span>
#include <stop_token>

#include "solver/control/watch.hpp"
#include "solver/model/run.hpp"
#include "solver/planners/solve.hpp"

namespace antstick {

/// The run that follows when `changes` befall `parent`, besides those that it has already. A run of the step
/// rule goes on under that rule, a fleet plans on, and any other is executed in order. The outcome is
/// `Unsolvable` if no plan is left. Throws `Error` for a change that does not fit the run.
Outcome forkRun(const Run& parent, std::span<const Change> changes, const std::stop_token& stop = {});

/// A fleet plans on from the first of the changes, or from its end, and gets `moreSteps` longer. Without
/// changes, that is no new fork. Throws `Interrupted` too.
Outcome planOn(const Run& parent, std::span<const Change> changes, Step moreSteps, Watch& watch);

/// Its plan alone, unchecked and quicker. Throws `Stranded` too.
Plan forkedPlan(const Run& parent, std::span<const Change> changes, Watch& watch);

/// The flip of a node conflict. Throws `Error` for any other event.
Flip flipOf(const Run& run, EventId id);

}  // namespace antstick
