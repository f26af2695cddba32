#include "solver/model/graph.hpp"

#include <array>

namespace antstick {
namespace {

/// Opposite directions are adjacent, which `Graph::opposite` relies on.
constexpr std::array<Cell, 8> kDirections{
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}}};

}  // namespace

Graph::Graph(const Grid& grid, Connectivity connectivity, const std::function<void()>& poll)
    : grid_(&grid),
      degree_(static_cast<int>(connectivity)),
      weighted_(grid.isWeighted()),
      cells_(grid.freeCells()),
      nodes_(grid.cellCount(), kNoNode) {
  weights_.reserve(cells_.size());
  for (Node node = 0; node < nodeCount(); ++node) {
    nodes_[grid.indexOf(cells_[node])] = node;
    weights_.push_back(grid.weight(cells_[node]));
  }
  neighbours_.reserve(cells_.size() * degree_);
  for (Node node = 0; node < nodeCount(); ++node) {
    if (poll && node % 0x8000 == 0) poll();
    const Cell from = cells_[node];
    for (int direction = 0; direction < degree_; ++direction) {
      const Cell to{from.x + kDirections[direction].x, from.y + kDirections[direction].y};
      const bool cutsCorner =
          isDiagonal(from, to) && !(grid.isFree({from.x, to.y}) && grid.isFree({to.x, from.y}));
      neighbours_.push_back(grid.isFree(to) && !cutsCorner ? nodeAt(to) : node);
    }
  }
}

std::vector<Node> Graph::nodesAt(std::span<const Cell> cells) const {
  std::vector<Node> nodes;
  nodes.reserve(cells.size());
  for (const Cell cell : cells) nodes.push_back(nodeAt(cell));
  return nodes;
}

}  // namespace antstick
