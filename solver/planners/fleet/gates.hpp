#pragma once

#include <vector>

#include "solver/model/graph.hpp"

namespace antstick {

/// A *gate* is the only link between a part of the map and a larger one, as each move of a dead end is.
/// Returns per node the nearest gate on the way out, from inside to outside, or `kNoNode` twice.
std::vector<NodeMove> findGates(const Graph& graph);

}  // namespace antstick
