#pragma once

#include <optional>
#include <string>

#include "solver/control/watch.hpp"
#include "solver/paths/components.hpp"

namespace antstick {

/// The goals, by their numbers, that share a component with no agent.
std::vector<int> unreachableGoals(const std::vector<Component>& components);
std::string describeUnreachable(const Instance& instance, const std::vector<int>& goals);

/// Deals the goals of `run.instance` into tours, and fills in the run's routes, bound and search.
/// Every goal must be reachable.
void routeTours(const Graph& graph, const std::vector<Component>& components, Run& run, Watch& watch);

}  // namespace antstick
