#pragma once

#include "solver/control/watch.hpp"
#include "solver/planners/solve.hpp"

namespace antstick {

/// As `solve`, but the run's events stay packed, so they must be read with `eventsOf`.
Outcome solvePacked(const Instance& instance, const Options& options, const std::stop_token& stop,
                    const ProgressCallback& progress = {}, const std::stop_token& enough = {});

/// Of the outcome that a run of ours comes with.
Status statusOf(const Run& run);

/// Completes a run that a method has filled in. Throws `std::logic_error` if it breaks a rule.
void checkAndMeasure(Run& run, Watch& watch);

/// Solves the tracer's instance, and tells it how. Each method gives the plan that it gives unobserved.
Outcome solveTraced(Tracer& tracer, const Options& options, const std::stop_token& stop = {},
                    const ProgressCallback& progress = {});

}  // namespace antstick
