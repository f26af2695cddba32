#include "solver/planners/assign/skeleton.hpp"

#include <utility>

namespace antstick {

template <class Visit>
void Skeleton::follow(Node node, int direction, Visit visit) const {
  for (;;) {
    visit(node, direction);
    const Node before = std::exchange(node, graph_.adjacent(node)[direction]);
    if (ownOf_[node] != kNoNode) return;
    const auto adjacent = graph_.adjacent(node);
    direction = static_cast<int>(
        std::ranges::find_if(adjacent, [&](Node next) { return next != node && next != before; }) -
        adjacent.begin());
  }
}

Skeleton::Skeleton(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals)
    : graph_(graph), ownOf_(graph.nodeCount(), kNoNode), firstArcs_{0} {
  for (const auto ends : {starts, goals}) {
    for (const Node node : ends) ownOf_[node] = 0;
  }
  const Graph bothWays = graph.undirected();
  const Graph backwards = graph.reversed();
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    const int exits = graph.exitCount(node);
    const bool isInChain = bothWays.exitCount(node) == 2 && exits > 0 && exits == backwards.exitCount(node);
    if (ownOf_[node] == kNoNode && isInChain) continue;
    ownOf_[node] = nodeCount();
    kept_.push_back(node);
    firstArcs_.push_back(firstArcs_.back() + countOf(graph.adjacent(node)));
  }
  for (const Node first : kept_) {
    for (int way = 0; way < countOf(graph.adjacent(first)); ++way) {
      Arc& arc = arcs_.emplace_back();
      follow(first, way, [&](Node node, int direction) {
        const Node next = graph.adjacent(node)[direction];
        arc.there += graph.weight(node, next);
        arc.to = ownOf_[next];
        arc.back = arc.to == kNoNode ? 0 : firstArcs_[arc.to] + graph.opposite(node, direction);
      });
      arc.hither = graph.predecessors(first)[way] == first ? kUnreached : arc.there;
      if (graph.neighbours(first)[way] == first) arc.there = kUnreached;
    }
  }
}

std::vector<Node> Skeleton::nodesFor(std::span<const Node> nodes) const {
  return mapped(nodes, [&](Node node) { return ownOf_[node]; });
}

Transport Skeleton::fleshedOut(const Transport& transport) const {
  Transport whole{.isOutOfReach = transport.isOutOfReach};
  if (!transport.trap.empty()) {
    whole.trap.resize(graph_.nodeCount());
    for (Node own = 0; own < nodeCount(); ++own) whole.trap[kept_[own]] = transport.trap[own];
    return whole;
  }
  whole.flow.resize(graph_.arcCount());
  whole.potential.assign(graph_.nodeCount(), kUnreached);
  for (Node own = 0; own < nodeCount(); ++own) {
    whole.potential[kept_[own]] = transport.potential[own];
    for (int way = 0; way < degreeOf(own); ++way) {
      Distance potential = transport.potential[own];
      follow(kept_[own], way, [&](Node node, int direction) {
        whole.flow[graph_.firstArc(node) + direction] = transport.flow[arcOf(own, way)];
        const Node next = graph_.adjacent(node)[direction];
        potential += graph_.weight(node, next);
        if (ownOf_[next] == kNoNode && arcs_[arcOf(own, way)].there != kUnreached)
          whole.potential[next] = std::min(whole.potential[next], potential);
      });
    }
  }
  return whole;
}

}  // namespace antstick
