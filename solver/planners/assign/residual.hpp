#pragma once

#include <vector>

#include "solver/paths/search.hpp"
#include "solver/planners/assign/skeleton.hpp"
#include "solver/planners/assign/transport.hpp"

namespace antstick {

/// A grid without one-way moves, as a `Residual` asks about it. `Degree` is fixed at compile time so that the
/// loops over directions unroll.
template <int Degree>
class PlainGrid {
 public:
  explicit PlainGrid(Graph graph)
      : graph_(std::move(graph)),
        neighbours_(graph_.nodeCount() > 0 ? graph_.neighbours(0).data() : nullptr) {}

  int nodeCount() const { return graph_.nodeCount(); }
  std::size_t arcCount() const { return graph_.arcCount(); }
  static constexpr int degreeOf(Node /*node*/) { return Degree; }
  static std::size_t arcOf(Node node, int direction) {
    return static_cast<std::size_t>(node) * Degree + direction;
  }
  Node along(Node node, int direction) const { return neighbours_[arcOf(node, direction)]; }
  static std::size_t arcBack(Node /*node*/, int direction, Node next) { return arcOf(next, direction ^ 1); }
  template <int Sign>
  Distance cost(Node node, int /*direction*/, Node next) const {
    return graph_.weight(node, next);
  }

 private:
  Graph graph_;
  const Node* neighbours_;
};

/// A transport in the making. Every unit moved so far has gone a cheapest way, as the potentials prove.
///
/// `Sign` is +1 to see it as it is, and -1 to see it from the goals, with every flow, surplus and potential
///  negated. `Net` is a `PlainGrid` or a `Skeleton`.
template <class Net>
class Residual {
 public:
  explicit Residual(const Net& network)
      : graph(network),
        surplus(network.nodeCount()),
        potential(network.nodeCount()),
        flow_(network.arcCount()) {}

  /// The units that a step along `direction` would undo.
  template <int Sign>
  int undoable(Node node, int direction) const {
    return -Sign * flow_[graph.arcOf(node, direction)];
  }
  /// The reduced cost of sending any number of new units from `node` to `next`.
  template <int Sign>
  Distance slack(Node node, int direction, Node next) const {
    const Distance cost = graph.template cost<Sign>(node, direction, next);
    if (std::is_same_v<Net, Skeleton> && cost == kUnreached) return cost;
    return cost + Sign * (potential[node] - potential[next]);
  }
  /// The reduced cost of sending one unit. Undoing one that came the other way is free.
  template <int Sign>
  Distance toll(Node node, int direction, Node next) const {
    return undoable<Sign>(node, direction) > 0 ? 0 : slack<Sign>(node, direction, next);
  }

  template <int Sign>
  void send(Node node, int direction, Node next, int units) {
    flow_[graph.arcOf(node, direction)] += Sign * units;
    flow_[graph.arcBack(node, direction, next)] -= Sign * units;
    surplus[node] -= Sign * units;
    surplus[next] += Sign * units;
  }

  Transport finish() { return {std::move(flow_), std::move(potential)}; }

  const Net& graph;
  /// The units on each node that have yet to go, or if negative to come.
  std::vector<std::int32_t> surplus;
  std::vector<Distance> potential;

 private:
  std::vector<std::int32_t> flow_;
};

}  // namespace antstick
