#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/paths/components.hpp"

namespace antstick {

/// Why no assignment of this kind exists, if none does.
std::optional<std::string> whyUnassignable(const Graph& graph, const Instance& instance,
                                           const std::vector<Component>& components, Assignment assignment,
                                           Watch& watch);

struct Assigned {
  std::vector<Route> routes;
  /// What the assignment proves about the makespan of any plan.
  Step makespanBound = 0;
};

/// Gives every agent a goal of its own, and a shortest route there. The instance must be assignable.
Assigned assignRoutes(const Graph& graph, const Instance& instance, const std::vector<Component>& components,
                      const Options& options, Watch& watch);

}  // namespace antstick
