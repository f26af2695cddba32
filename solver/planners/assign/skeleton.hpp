#pragma once

#include "solver/paths/search.hpp"
#include "solver/planners/assign/transport.hpp"

namespace antstick {

/// A graph in which each chain of nodes without a fork, a start or a goal has become one long arc. On a
/// roadmap that leaves little more than the vertices. It answers as a `Residual` asks.
class Skeleton {
 public:
  Skeleton(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals);

  int nodeCount() const { return countOf(kept_); }
  std::size_t arcCount() const { return arcs_.size(); }
  int degreeOf(Node node) const { return firstArcs_[node + 1] - firstArcs_[node]; }
  std::size_t arcOf(Node node, int direction) const { return firstArcs_[node] + direction; }
  Node along(Node node, int direction) const { return arcs_[arcOf(node, direction)].to; }
  std::size_t arcBack(Node node, int direction, Node /*next*/) const {
    return arcs_[arcOf(node, direction)].back;
  }
  /// Of the way there, or for -1 of the way back. `kUnreached` against a one-way edge.
  template <int Sign>
  Distance cost(Node node, int direction, Node /*next*/) const {
    return Sign > 0 ? arcs_[arcOf(node, direction)].there : arcs_[arcOf(node, direction)].hither;
  }

  /// Of nodes of the graph that are starts or goals.
  std::vector<Node> nodesFor(std::span<const Node> nodes) const;
  /// The same transport on the whole graph.
  Transport fleshedOut(const Transport& transport) const;

 private:
  struct Arc {
    Node to;
    int back;
    Distance there;
    Distance hither;
  };

  /// Calls `visit(node, direction)` for each move of the chain that leaves a kept node in a direction of the
  /// graph.
  template <class Visit>
  void follow(Node node, int direction, Visit visit) const;

  const Graph& graph_;
  /// The graph's node for each of these, and the other way round.
  std::vector<Node> kept_;
  std::vector<Node> ownOf_;
  /// Each has the directions that it has in the graph.
  std::vector<int> firstArcs_;
  std::vector<Arc> arcs_;
};

}  // namespace antstick
