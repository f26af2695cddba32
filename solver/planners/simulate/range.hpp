#pragma once

#include "solver/model/graph.hpp"
#include "solver/paths/components.hpp"
#include "solver/planners/simulate/simulate.hpp"

namespace antstick {

/// AMAPF with no central planner, after Dergachev and Yakovlev (2024): agents know the map and the goals, and
/// of each other only what they hear within `options.range`. It fills `routes`. The instance must be
/// assignable. Throws `Error` past the limits, and where one-way edges could trap an agent that chooses
/// wrongly.
Recording simulateWithRange(const Graph& graph, const Instance& instance,
                            const std::vector<Component>& components, const Options& options,
                            std::vector<Route>& routes, Watch& watch);

}  // namespace antstick
