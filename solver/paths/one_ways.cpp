#include "solver/paths/one_ways.hpp"

#include <algorithm>

#include "solver/model/words.hpp"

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
  int count = 0;
  for (std::vector<Node> order = finishingOrder(graph); !order.empty(); order.pop_back()) {
    const Node root = order.back();
    if (parts[root] >= 0) continue;
    parts[root] = count++;
    for (open.push_back(root); !open.empty();) {
      const Node node = open.back();
      open.pop_back();
      for (const Node before : graph.predecessors(node)) {
        if (parts[before] >= 0) continue;
        parts[before] = parts[root];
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
  const int partCount = parts.empty() ? 0 : std::ranges::max(parts) + 1;
  std::vector<std::pair<int, int>> arcs;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    for (const Node next : graph.neighbours(node)) {
      if (parts[next] != parts[node]) arcs.emplace_back(parts[node], parts[next]);
    }
  }
  std::ranges::sort(arcs);
  // One pass down the arcs serves as many agents as a word has bits.
  constexpr int kBits = 64;
  std::vector<std::uint64_t> reachedBy;
  for (AgentId first = 0; first < instance.agentCount(); first += kBits) {
    const int count = std::min(kBits, instance.agentCount() - first);
    const auto wordAt = [&](Cell cell) -> std::uint64_t& { return reachedBy[parts[graph.nodeAt(cell)]]; };
    reachedBy.assign(partCount, 0);
    for (int bit = 0; bit < count; ++bit) wordAt(instance.starts[first + bit]) |= std::uint64_t{1} << bit;
    for (const auto& [from, to] : arcs) reachedBy[to] |= reachedBy[from];
    for (int bit = 0; bit < count; ++bit) {
      if ((wordAt(instance.goals[first + bit]) >> bit & 1U) == 0) return first + bit;
    }
  }
  return std::nullopt;
}

std::string listedPlaces(const Map& map, const std::vector<Cell>& places) {
  return listedSome(countOf(places), 5, [&](int index) { return map.nameOf(places[index]); });
}

}  // namespace antstick
