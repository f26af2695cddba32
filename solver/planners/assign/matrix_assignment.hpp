#pragma once

#include <vector>

#include "solver/control/watch.hpp"
#include "solver/paths/distance_matrix.hpp"

namespace antstick {

// Both return, for each column, its row in a matching of least total cost.

/// Kuhn's Hungarian method, in its cubic form.
std::vector<int> solveHungarian(const DistanceMatrix& cost, Watch& watch);

/// Jonker and Volgenant (1987): cheap reductions match most rows, and shortest paths the rest.
std::vector<int> solveJonkerVolgenant(const DistanceMatrix& cost, Watch& watch);

}  // namespace antstick
