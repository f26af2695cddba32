#pragma once

#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"
#include "solver/model/route.hpp"

namespace antstick {

/// A shortest route from each start to the goal of the same index. Each pair must be connected.
std::vector<Route> shortestRoutes(const Graph& graph, std::span<const Node> starts,
                                  std::span<const Node> goals, int threads, Watch& watch);

/// Their lengths alone.
std::vector<Distance> shortestDistances(const Graph& graph, std::span<const Node> starts,
                                        std::span<const Node> goals, int threads, Watch& watch);

/// Throws `Error` once routes or a plan have outgrown `limits::kPlanCells`.
void requirePlanFits(Total cells);

/// Throws `Error` once a fork outlasts the limit on steps, which delays can make it do.
void requireStepsFit(Step step);

}  // namespace antstick
