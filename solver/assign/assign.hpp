#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/paths/components.hpp"

namespace antstick {

/// Why no assignment of this kind exists, if none does.
std::optional<std::string> whyUnassignable(const Instance& instance, const std::vector<Component>& components,
                                           Assignment assignment);

/// Gives every agent a goal of its own, and a shortest route there. The instance must be assignable.
std::vector<Route> assignRoutes(const Graph& graph, const Instance& instance,
                                const std::vector<Component>& components, const Options& options,
                                Watch& watch);

}  // namespace antstick
