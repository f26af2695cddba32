#include "solver/planners/labelled/unroutable.hpp"

#include <algorithm>

#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// Two agents that would have to change places in a part of the map that is one corridor.
std::optional<std::pair<AgentId, AgentId>> outOfOrder(const Graph& graph, const Instance& instance) {
  // Each corridor is numbered from one end to the other.
  std::vector<int> place(graph.nodeCount(), -1);
  int places = 0;
  std::vector<int> exits(graph.nodeCount());
  for (Node node = 0; node < graph.nodeCount(); ++node) exits[node] = graph.exitCount(node);
  for (Node end = 0; end < graph.nodeCount(); ++end) {
    if (place[end] >= 0 || exits[end] != 1) continue;
    std::vector<Node> corridor{end};
    do {
      const Node before = corridor[std::max(0, countOf(corridor) - 2)];
      corridor.push_back(*std::ranges::find_if(graph.neighbours(corridor.back()), [&](Node next) {
        return next != before && next != corridor.back();
      }));
    } while (exits[corridor.back()] == 2);
    if (exits[corridor.back()] > 1) continue;
    for (const Node node : corridor) place[node] = places++;
  }

  const auto placeOf = [&](Cell cell) { return place[graph.nodeAt(cell)]; };
  std::vector<AgentId> agents = numbersWhere(
      instance.agentCount(), [&](AgentId agent) { return placeOf(instance.starts[agent]) >= 0; });
  std::ranges::sort(agents, {}, [&](AgentId agent) { return placeOf(instance.starts[agent]); });
  const auto first = std::ranges::adjacent_find(
      agents, std::greater(), [&](AgentId agent) { return placeOf(instance.goals[agent]); });
  if (first == agents.end()) return std::nullopt;
  return std::minmax(*first, *(first + 1));
}

}  // namespace

std::optional<std::string> whyNoGoal(const Graph& graph, const Instance& instance,
                                     const std::vector<Component>& components) {
  if (instance.agentCount() != instance.goalCount())
    return "labelled MAPF needs one goal for each agent, and there are " +
           counted(instance.agentCount(), "agent") + " and " + counted(instance.goalCount(), "goal");
  return whyCutOff(graph, instance, components, "goal");
}

std::optional<std::string> whyUnroutable(const Graph& graph, const Instance& instance,
                                         const std::vector<Component>& components) {
  if (auto reason = whyNoGoal(graph, instance, components)) return reason;
  const auto pair = outOfOrder(graph.undirected(), instance);
  if (!pair) return std::nullopt;
  return "agents " + listedNumbers({pair->first, pair->second}, 2) +
         " cannot pass each other: they share a corridor with no place to step aside, and their goals lie in "
         "the opposite order";
}

}  // namespace antstick
