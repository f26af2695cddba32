#pragma once

#include <vector>

#include "solver/planners/assign/transport.hpp"

namespace antstick {

/// A transport in the making. Every unit moved so far has gone a cheapest way, as the potentials prove.
///
/// `Sign` is +1 to see it as it is, and -1 to see it from the goals, with every flow, surplus and potential
/// negated. `Degree` is fixed at compile time so that the loops over directions unroll.
template <int Degree>
class Residual {
 public:
  explicit Residual(const Graph& network)
      : graph(network),
        surplus(network.nodeCount()),
        potential(network.nodeCount()),
        flow_(static_cast<std::size_t>(network.nodeCount()) * Degree) {}

  /// The units that a step along `direction` would undo.
  template <int Sign>
  int undoable(Node node, int direction) const {
    return -Sign * flow_[static_cast<std::size_t>(node) * Degree + direction];
  }
  /// The reduced cost of sending any number of new units from `node` to `next`.
  template <int Sign>
  Distance slack(Node node, Node next) const {
    return graph.weight(node, next) + Sign * (potential[node] - potential[next]);
  }
  /// The reduced cost of sending one unit. Undoing one that came the other way is free.
  template <int Sign>
  Distance toll(Node node, int direction, Node next) const {
    return undoable<Sign>(node, direction) > 0 ? 0 : slack<Sign>(node, next);
  }

  template <int Sign>
  void send(Node node, int direction, Node next, int units) {
    flow_[static_cast<std::size_t>(node) * Degree + direction] += Sign * units;
    flow_[static_cast<std::size_t>(next) * Degree + Graph::opposite(direction)] -= Sign * units;
    surplus[node] -= Sign * units;
    surplus[next] += Sign * units;
  }

  Transport finish() { return {std::move(flow_), std::move(potential)}; }

  const Graph& graph;
  /// The units on each node that have yet to go, or if negative to come.
  std::vector<std::int32_t> surplus;
  std::vector<Distance> potential;

 private:
  std::vector<std::int32_t> flow_;
};

}  // namespace antstick
