#pragma once

#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"

namespace antstick {

/// A cheapest way to move one unit from every start to the goals, with the proof that it is cheapest.
struct Transport {
  /// Units on each edge, at `graph.firstArc(node) + direction`. Negative where they come the other way.
  std::vector<std::int32_t> flow;
  /// Rises by an edge's weight along every edge with flow, and by no more along any other.
  std::vector<Distance> potential;
  /// If one-way edges leave no transport, the rest is void, and this marks the starts and goals in a set of
  /// nodes that proves it.
  std::vector<bool> trap;
  /// Whether no edge leads into that set, which has more goals than starts. Otherwise none leads out, and it
  /// has more starts.
  bool isOutOfReach = false;
};

/// A min-cost flow on the map's own graph. Every component needs as many starts as goals.
Transport solveTransport(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                         Watch& watch);

}  // namespace antstick
