#pragma once

#include "solver/planners/tours/best_tours.hpp"

namespace antstick {

/// Improves the best tours by simulated annealing, in several chains that now and then restart from the best
/// of them. With a time limit it cools over the time left, in a chain per thread. Without one the chains and
/// their effort are fixed, so the result does not depend on the threads.
void anneal(const Sites& sites, BestTours& best, double typicalLeg, const Options& options,
            const Watch& watch);

}  // namespace antstick
