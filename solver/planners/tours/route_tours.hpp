#pragma once

#include <optional>
#include <string>

#include "solver/control/watch.hpp"
#include "solver/paths/components.hpp"

namespace antstick {

/// The goals, by their numbers, that no agent can reach.
std::vector<int> unreachableGoals(const Graph& graph, const Instance& instance, const Watch& watch);
std::string describeUnreachable(const Instance& instance, const std::vector<int>& goals);

/// Deals the goals of `run.instance` into tours, and fills in the run's routes, bound and search.
/// Every goal must be reachable. Returns why there are no tours, if one-way edges leave none.
std::optional<std::string> routeTours(const Graph& graph, Run& run, std::vector<std::string>& warnings,
                                      Watch& watch);

}  // namespace antstick
