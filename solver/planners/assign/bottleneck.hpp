#pragma once

#include "solver/planners/assign/reach.hpp"

namespace antstick {

/// The least distance within which every agent can have a goal of its own. `atLeast` is a known bound on it.
Distance findBottleneck(Reach& reach, Distance atLeast, Watch& watch);

/// Each agent's goal in a matching of least total distance that uses no pair beyond `limit`. One must exist.
std::vector<int> cheapestWithin(Reach& reach, Distance limit, Watch& watch);

}  // namespace antstick
