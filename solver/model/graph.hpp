#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "solver/model/map.hpp"

namespace antstick {

/// A free place, numbered densely in the map's order.
using Node = std::int32_t;
inline constexpr Node kNoNode = -1;
/// From the first to the second, in one step.
using NodeMove = std::pair<Node, Node>;

/// The moves that a map allows, laid out for searching. It is cheap to copy. Its grid must outlive it.
class Graph {
 public:
  /// `poll` is called now and then, and may throw to give up on a large map. The `closed` moves are left out.
  explicit Graph(const Map& map, const std::function<void()>& poll = {},
                 const std::set<PlaceMove>& closed = {});

  /// With every move turned round, for a search from a goal.
  Graph reversed() const;
  /// With every move allowed both ways.
  Graph undirected() const;

  const Map& map() const { return map_; }
  int nodeCount() const { return nodeCount_; }
  /// The directions of a grid. 0 on a roadmap, where each node has its own.
  int degree() const { return degree_; }
  bool isGrid() const { return degree_ != 0; }
  bool isWeighted() const { return weighted_; }
  bool isDirected() const { return out_ != in_; }

  Cell cellOf(Node node) const { return cells_[node]; }
  Node nodeAt(Cell cell) const { return nodes_[map_.indexOf(cell)]; }
  std::vector<Node> nodesAt(std::span<const Cell> cells) const;

  /// Where a move leads, per direction, and on a grid straight ones first. A blocked direction leads back to
  /// `node`, which spares every search a test.
  std::span<const Node> neighbours(Node node) const { return rowOf(out_, node); }
  /// By the same directions: where a move comes from, and either of the two.
  std::span<const Node> predecessors(Node node) const { return rowOf(in_, node); }
  std::span<const Node> adjacent(Node node) const { return rowOf(either_, node); }
  int exitCount(Node node) const {
    return countOf(neighbours(node)) - static_cast<int>(std::ranges::count(neighbours(node), node));
  }

  /// The directions of all nodes are numbered densely, and those of `node` from here on.
  std::size_t firstArc(Node node) const {
    return isGrid() ? static_cast<std::size_t>(node) * degree_ : firstArcs_[node];
  }
  std::size_t arcCount() const { return firstArc(nodeCount_); }
  /// The direction that leads back from the adjacent node.
  int opposite(Node node, int direction) const {
    return isGrid() ? direction ^ 1 : opposites_[firstArc(node) + direction];
  }

  Distance weight(Node from, Node to) const { return weighted_ ? std::max(weights_[from], weights_[to]) : 1; }

  /// For a diagonal move, the two ends of the diagonal that crosses it.
  std::optional<NodeMove> across(Node from, Node to) const {
    if (degree_ != 8) return std::nullopt;
    const std::optional<PlaceMove> other = map_.across(cellOf(from), cellOf(to));
    return other ? std::optional(NodeMove(nodeAt(other->second), nodeAt(other->first))) : std::nullopt;
  }

 private:
  struct Tables;

  std::span<const Node> rowOf(const Node* rows, Node node) const {
    if (isGrid()) [[likely]]
      return {rows + static_cast<std::size_t>(node) * degree_, static_cast<std::size_t>(degree_)};
    return {rows + firstArcs_[node], rows + firstArcs_[node + 1]};
  }

  Map map_;
  int degree_;
  bool weighted_;
  std::shared_ptr<const Tables> tables_;
  int nodeCount_;
  // These point into the tables.
  const Cell* cells_;
  const Weight* weights_;
  const Node* nodes_;
  const Node* out_;
  const Node* in_;
  const Node* either_;
  const std::uint32_t* firstArcs_;
  const std::uint16_t* opposites_;
};

}  // namespace antstick
