#include "solver/planners/assign/decompose.hpp"

#include <algorithm>
#include <unordered_map>

#include "solver/paths/search.hpp"
#include "solver/paths/shortest_routes.hpp"

namespace antstick {
namespace {

class Decomposition {
 public:
  Decomposition(const Graph& graph, const Transport& transport, std::span<const Node> starts,
                std::span<const Node> goals)
      : graph_(graph), transport_(transport), starts_(starts), nearestExit_(graph.nodeCount(), kUnreached) {
    for (const Node goal : goals) nearestExit_[goal] = transport.potential[goal];
    for (AgentId agent = 0; agent < countOf(starts); ++agent) present_[starts[agent]].push_back(agent);
  }

  std::vector<Route> routes(Watch& watch) {
    const std::vector<Node> order = topologicalOrder();
    findNearestExits(order);
    std::vector<Route> routes(starts_.size());
    for (int i = 0; i < countOf(order); ++i) {
      if (i % 256 == 0) watch.report(i, countOf(order));
      const std::vector<AgentId> agents = std::move(present_.extract(order[i]).mapped());
      for (const AgentId agent : agents) routes[agent].cells.push_back(graph_.cellOf(order[i]));
      sendOn(order[i], agents);
    }
    return routes;
  }

 private:
  int flow(Node node, int direction) const { return transport_.flow[graph_.firstArc(node) + direction]; }
  bool isExit(Node node) const { return nearestExit_[node] == transport_.potential[node]; }

  /// The nodes that any agent touches. Flow runs up the potentials, so they give the order.
  std::vector<Node> topologicalOrder() const {
    std::vector<Node> order;
    Total moves = 0;
    for (Node node = 0; node < graph_.nodeCount(); ++node) {
      int leaving = 0;
      for (int direction = 0; direction < countOf(graph_.neighbours(node)); ++direction)
        leaving += std::max(0, flow(node, direction));
      if (leaving > 0 || isExit(node)) order.push_back(node);
      moves += leaving;
    }
    requirePlanFits(moves);
    std::ranges::stable_sort(order, {}, [&](Node node) { return transport_.potential[node]; });
    return order;
  }

  void findNearestExits(const std::vector<Node>& order) {
    for (int i = countOf(order) - 1; i >= 0; --i) {
      const Node node = order[i];
      for (int direction = 0; direction < countOf(graph_.neighbours(node)); ++direction) {
        if (flow(node, direction) <= 0) continue;
        nearestExit_[node] = std::min(nearestExit_[node], nearestExit_[graph_.neighbours(node)[direction]]);
      }
    }
  }

  /// Deals the agents on `node`, who are sorted furthest first, to the goal there and to the outgoing edges.
  void sendOn(Node node, const std::vector<AgentId>& agents) {
    const auto neighbours = graph_.neighbours(node);
    directions_.clear();
    for (int direction = 0; direction < countOf(graph_.neighbours(node)); ++direction) {
      if (flow(node, direction) > 0) directions_.push_back(direction);
    }
    std::ranges::sort(directions_, {}, [&](int direction) {
      return std::pair(nearestExit_[neighbours[direction]], direction);
    });
    auto first = agents.begin() + (isExit(node) ? 1 : 0);
    for (const int direction : directions_) {
      std::vector<AgentId>& there = present_[neighbours[direction]];
      const auto last = first + flow(node, direction);
      const auto middle = there.insert(there.end(), first, last);
      std::ranges::inplace_merge(there, middle, {},
                                 [&](AgentId agent) { return transport_.potential[starts_[agent]]; });
      first = last;
    }
  }

  const Graph& graph_;
  const Transport& transport_;
  std::span<const Node> starts_;
  /// The least potential of a goal that the flow reaches from each node.
  std::vector<Distance> nearestExit_;
  std::unordered_map<Node, std::vector<AgentId>> present_;
  std::vector<int> directions_;
};

}  // namespace

std::vector<Route> decompose(const Graph& graph, const Transport& transport, std::span<const Node> starts,
                             std::span<const Node> goals, Watch& watch) {
  return Decomposition(graph, transport, starts, goals).routes(watch);
}

}  // namespace antstick
