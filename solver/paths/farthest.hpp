#pragma once

#include <span>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"

namespace antstick {

/// For each node, the moves from the nearest of the sources, whatever the weights, or `kUnreached`.
std::vector<Step> movesFrom(const Graph& graph, std::span<const Node> sources, const Watch& watch);

/// The most moves between any start and its nearest goal, or any goal and its nearest start, whatever the
/// weights. No plan has a lower makespan, and no assignment a shorter longest route.
Step farthestFromNearest(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                         const Watch& watch);

}  // namespace antstick
