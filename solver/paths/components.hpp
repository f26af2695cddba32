#pragma once

#include <vector>

#include "solver/model/graph.hpp"
#include "solver/model/instance.hpp"

namespace antstick {

/// The agents and goals, by their numbers in the instance, that share one connected part of the map.
struct Component {
  std::vector<AgentId> agents;
  std::vector<int> goals;
};

/// Every component that holds an agent or a goal. One-way edges join, whichever way they go.
std::vector<Component> findComponents(const Graph& graph, const Instance& instance);

/// Why some agent cannot reach the goal of its own number, if so. `goal` is what to call that. There must be
/// as many of each.
std::optional<std::string> whyCutOff(const Graph& graph, const Instance& instance,
                                     const std::vector<Component>& components, const std::string& goal);

}  // namespace antstick
