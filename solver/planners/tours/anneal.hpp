#pragma once

#include "solver/model/options.hpp"
#include "solver/planners/incumbent.hpp"
#include "solver/planners/tours/sites.hpp"

namespace antstick {

using BestTours = Incumbent<Tours, double>;

/// Improves the best tours. With a time limit it takes the time left. Without one the effort is fixed, so the
/// result does not depend on the threads.
void anneal(const Sites& sites, BestTours& best, double typicalLeg, const Options& options,
            const Watch& watch);

}  // namespace antstick
