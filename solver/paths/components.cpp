#include "solver/paths/components.hpp"

#include "solver/paths/one_ways.hpp"

namespace antstick {

std::vector<Component> findComponents(const Graph& graph, const Instance& instance) {
  constexpr int kUnlabelled = -1;
  std::vector<Component> components;
  std::vector<int> label(graph.nodeCount(), kUnlabelled);
  const auto componentAt = [&](Cell cell) -> Component& {
    const Node seed = graph.nodeAt(cell);
    if (label[seed] != kUnlabelled) return components[label[seed]];
    label[seed] = countOf(components);
    for (std::vector<Node> open{seed}; !open.empty();) {
      const Node node = open.back();
      open.pop_back();
      for (const Node next : graph.adjacent(node)) {
        if (label[next] != kUnlabelled) continue;
        label[next] = label[seed];
        open.push_back(next);
      }
    }
    return components.emplace_back();
  };
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    componentAt(instance.starts[agent]).agents.push_back(agent);
  }
  for (int goal = 0; goal < instance.goalCount(); ++goal)
    componentAt(instance.goals[goal]).goals.push_back(goal);
  return components;
}

std::optional<std::string> whyCutOff(const Graph& graph, const Instance& instance,
                                     const std::vector<Component>& components, const std::string& goal) {
  const Map map = instance.map();
  const auto words = [&](AgentId agent, const char* fault) {
    return "agent " + std::to_string(agent) + " at " + map.nameOf(instance.starts[agent]) + fault + goal +
           " " + map.nameOf(instance.goals[agent]);
  };
  for (const Component& part : components) {
    for (const AgentId agent : part.agents) {
      if (!std::ranges::binary_search(part.goals, agent))
        return words(agent, map.isRoadmap() ? " has no way to its " : " is walled off from its ");
    }
  }
  const std::optional<AgentId> agent = graph.isDirected() ? firstCutOff(graph, instance) : std::nullopt;
  return agent ? std::optional(words(*agent, " would have to go against a one-way edge to reach its "))
               : std::nullopt;
}

}  // namespace antstick
