#include "solver/planners/fleet/gates.hpp"

#include <set>

namespace antstick {

namespace {

/// The node that is linked with another in a direction, by a move either way. Otherwise that other itself.
Node linkOf(const Graph& graph, Node node, int direction) {
  const Node other = graph.neighbours(node)[direction] != node ? graph.neighbours(node)[direction]
                                                               : graph.predecessors(node)[direction];
  // A blocked place can still be left.
  return std::ranges::any_of(graph.predecessors(other), [&](Node from) { return from != other; }) ? other
                                                                                                  : node;
}

/// Tarjan's search for bridges.
class Bridges {
 public:
  explicit Bridges(const Graph& graph) : graph_(graph), visits_(graph.nodeCount()) {
    for (Node root = 0; root < graph.nodeCount(); ++root) {
      if (visits_[root].number < 0) searchFrom(root);
    }
  }

  /// Each from its smaller side.
  std::set<NodeMove> found;

 private:
  struct Visit {
    int number = -1;
    /// The lowest number that its subtree has a link to.
    int lowest = 0;
    int tried = 0;
    Node parent = kNoNode;
  };

  void searchFrom(Node root) {
    std::vector<std::pair<Node, int>> cutOff;
    visits_[root] = {count_, count_};
    ++count_;
    for (Node node = root; node != kNoNode;) {
      Visit& visit = visits_[node];
      if (visit.tried == countOf(graph_.neighbours(node))) {
        if (node != root && visit.lowest == visit.number) cutOff.emplace_back(node, count_ - visit.number);
        if (node != root) visits_[visit.parent].lowest = std::min(visits_[visit.parent].lowest, visit.lowest);
        node = visit.parent;
      } else if (const Node next = linkOf(graph_, node, visit.tried++); visits_[next].number < 0) {
        visits_[next] = {count_, count_, 0, std::exchange(node, next)};
        ++count_;
      } else if (next != visit.parent) {
        visit.lowest = std::min(visit.lowest, visits_[next].number);
      }
    }
    for (const auto& [node, size] : cutOff) {
      const Node parent = visits_[node].parent;
      found.insert(2 * size <= count_ - visits_[root].number ? NodeMove(node, parent)
                                                             : NodeMove(parent, node));
    }
  }

  const Graph& graph_;
  std::vector<Visit> visits_;
  int count_ = 0;
};

}  // namespace

std::vector<NodeMove> findGates(const Graph& graph) {
  const std::set<NodeMove> bridges = Bridges(graph).found;
  std::vector<NodeMove> gates(graph.nodeCount(), {kNoNode, kNoNode});
  for (const NodeMove& gate : bridges) {
    gates[gate.first] = gate;
    for (std::vector<Node> open{gate.first}; !open.empty();) {
      const Node node = open.back();
      open.pop_back();
      for (int direction = 0; direction < countOf(graph.neighbours(node)); ++direction) {
        const Node next = linkOf(graph, node, direction);
        if (gates[next].first != kNoNode || bridges.contains({node, next}) || bridges.contains({next, node}))
          continue;
        gates[next] = gate;
        open.push_back(next);
      }
    }
  }
  return gates;
}

}  // namespace antstick
