#pragma once

#include "solver/model/options.hpp"
#include "solver/planners/incumbent.hpp"
#include "solver/planners/labelled/puzzle.hpp"

namespace antstick {

/// Lowers the sum of costs of `walks` by large-neighbourhood search, and offers each gain to `best`. It
/// ends at the bound, or else at the time limit. Without one the effort is fixed, and the result does not
/// depend on the threads.
std::vector<Walk> improve(const Puzzle& puzzle, const std::vector<Walk>& walks, BestPlan& best,
                          const Options& options, const Watch& watch);

}  // namespace antstick
