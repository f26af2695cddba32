#include "solver/paths/one_ways.hpp"

#include "solver/model/words.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// The nodes as a depth-first search leaves them.
std::vector<Node> finishingOrder(const Graph& graph) {
  std::vector<Node> order;
  std::vector<bool> seen(graph.nodeCount());
  std::vector<std::pair<Node, int>> way;
  for (Node root = 0; root < graph.nodeCount(); ++root) {
    if (seen[root]) continue;
    seen[root] = true;
    for (way.emplace_back(root, 0); !way.empty();) {
      auto& [node, tried] = way.back();
      if (tried == countOf(graph.neighbours(node))) {
        order.push_back(node);
        way.pop_back();
      } else if (const Node next = graph.neighbours(node)[tried++]; !seen[next]) {
        seen[next] = true;
        way.emplace_back(next, 0);
      }
    }
  }
  return order;
}

}  // namespace

// Kosaraju's method.
std::vector<int> strongParts(const Graph& graph) {
  std::vector<int> parts(graph.nodeCount(), -1);
  std::vector<Node> open;
  for (std::vector<Node> order = finishingOrder(graph); !order.empty(); order.pop_back()) {
    const Node root = order.back();
    if (parts[root] >= 0) continue;
    parts[root] = root;
    for (open.push_back(root); !open.empty();) {
      const Node node = open.back();
      open.pop_back();
      for (const Node before : graph.predecessors(node)) {
        if (parts[before] >= 0) continue;
        parts[before] = root;
        open.push_back(before);
      }
    }
  }
  return parts;
}

bool hasNoWayBack(const Graph& graph) {
  if (!graph.isDirected()) return false;
  const std::vector<int> parts = strongParts(graph);
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    if (std::ranges::any_of(graph.neighbours(node), [&](Node next) { return parts[next] != parts[node]; }))
      return true;
  }
  return false;
}

std::optional<AgentId> firstCutOff(const Graph& graph, const Instance& instance) {
  const std::vector<int> parts = strongParts(graph);
  Search search(graph);
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    const Node start = graph.nodeAt(instance.starts[agent]);
    const int wanted = parts[graph.nodeAt(instance.goals[agent])];
    bool found = false;
    search.explore(start, [&](Node node, Distance) { return !(found = parts[node] == wanted); });
    if (!found) return agent;
  }
  return std::nullopt;
}

std::string listedPlaces(const Map& map, const std::vector<Cell>& places) {
  constexpr int kMostNamed = 5;
  std::string words;
  for (int index = 0; index < std::min(kMostNamed, countOf(places)); ++index)
    words += (index == 0 ? "" : index + 1 == countOf(places) ? " and " : ", ") + map.nameOf(places[index]);
  return countOf(places) > kMostNamed ? words + " and " + grouped(countOf(places) - kMostNamed) + " more"
                                      : words;
}

}  // namespace antstick
