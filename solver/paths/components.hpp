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

/// Every component that holds an agent or a goal.
std::vector<Component> findComponents(const Graph& graph, const Instance& instance);

}  // namespace antstick
