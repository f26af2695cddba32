#pragma once

#include "solver/planners/solve.hpp"

namespace antstick {

/// As `solve`, but the run's events stay packed, so they must be read with `eventsOf`.
Outcome solvePacked(const Instance& instance, const Options& options, const std::stop_token& stop,
                    const ProgressCallback& progress = {}, const std::stop_token& enough = {});

/// Of the outcome that a run of ours comes with.
Status statusOf(const Run& run);

}  // namespace antstick
