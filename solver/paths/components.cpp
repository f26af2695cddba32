#include "solver/paths/components.hpp"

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
      for (const Node next : graph.neighbours(node)) {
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

}  // namespace antstick
