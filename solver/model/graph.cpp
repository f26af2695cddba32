#include "solver/model/graph.hpp"

#include <array>

namespace antstick {
namespace {

/// Opposite directions are adjacent, which `Graph::opposite` relies on.
constexpr std::array<Cell, 8> kDirections{
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}}};

}  // namespace

Graph::Graph(const Map& map, const std::function<void()>& poll)
    : map_(map),
      degree_(static_cast<int>(map.connectivity())),
      weighted_(map.isWeighted()),
      cells_(map.freePlaces()),
      nodes_(map.placeCount(), kNoNode) {
  weights_.reserve(cells_.size());
  for (Node node = 0; node < nodeCount(); ++node) {
    nodes_[map.indexOf(cells_[node])] = node;
    weights_.push_back(map.weight(cells_[node]));
  }
  neighbours_.reserve(cells_.size() * degree_);
  for (Node node = 0; node < nodeCount(); ++node) {
    if (poll && node % 0x8000 == 0) poll();
    const Cell from = cells_[node];
    for (int direction = 0; direction < degree_; ++direction) {
      const Cell to{from.x + kDirections[direction].x, from.y + kDirections[direction].y};
      neighbours_.push_back(map.allows(from, to) ? nodeAt(to) : node);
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
