#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "solver/model/map.hpp"

namespace antstick {

/// A free cell, numbered densely in reading order.
using Node = std::int32_t;
inline constexpr Node kNoNode = -1;
/// From the first to the second, in one step.
using NodeMove = std::pair<Node, Node>;

/// The moves that a map allows, laid out for searching. Its grid must outlive it.
class Graph {
 public:
  /// `poll` is called now and then, and may throw to give up on a large map.
  explicit Graph(const Map& map, const std::function<void()>& poll = {});

  int nodeCount() const { return countOf(cells_); }
  int degree() const { return degree_; }
  bool isWeighted() const { return weighted_; }

  Cell cellOf(Node node) const { return cells_[node]; }
  Node nodeAt(Cell cell) const { return nodes_[map_.indexOf(cell)]; }
  std::vector<Node> nodesAt(std::span<const Cell> cells) const;

  /// One entry per direction, straight ones first. A blocked direction leads back to `node`,
  /// which spares every search a test.
  std::span<const Node> neighbours(Node node) const {
    return {neighbours_.data() + static_cast<std::size_t>(node) * degree_, static_cast<std::size_t>(degree_)};
  }
  int exitCount(Node node) const {
    return degree_ - static_cast<int>(std::ranges::count(neighbours(node), node));
  }
  static int opposite(int direction) { return direction ^ 1; }
  Distance weight(Node from, Node to) const { return weighted_ ? std::max(weights_[from], weights_[to]) : 1; }

  /// For a diagonal move, the two ends of the diagonal that crosses it.
  std::optional<NodeMove> across(Node from, Node to) const {
    if (degree_ == 4) return std::nullopt;
    const std::optional<PlaceMove> other = map_.across(cellOf(from), cellOf(to));
    return other ? std::optional(NodeMove(nodeAt(other->second), nodeAt(other->first))) : std::nullopt;
  }

 private:
  Map map_;
  int degree_;
  bool weighted_;
  std::vector<Cell> cells_;
  std::vector<Weight> weights_;
  std::vector<Node> nodes_;
  std::vector<Node> neighbours_;
};

}  // namespace antstick
