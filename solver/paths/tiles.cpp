#include "solver/paths/tiles.hpp"

namespace antstick {

Tiles::Tiles(const Graph& graph, const std::function<void()>& poll)
    : hasDiagonals_(graph.degree() == 8), spots_(graph.nodeCount()) {
  if (!graph.isGrid()) {
    cutRoadmap(graph);
    return;
  }
  // Nodes come in reading order, so one row of tiles is open at a time.
  std::vector<Tile> row;
  int rowNumber = 0;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    const Cell cell = graph.cellOf(node);
    if (std::exchange(rowNumber, cell.y / 8) != cell.y / 8) row.clear();
    row.resize(std::max(countOf(row), cell.x / 8 + 1), -1);
    Tile& tile = row[cell.x / 8];
    if (tile < 0) {
      tile = count();
      tiles_.emplace_back();
      corners_.emplace_back(cell.x / 8 * 8, cell.y / 8 * 8);
    }
    spots_[node] = tile * 64 + cell.y % 8 * 8 + cell.x % 8;
  }
  nodes_.assign(tiles_.size() * 64, kNoNode);
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    if (poll && node % 0x8000 == 0) poll();
    nodes_[spots_[node]] = node;
    Shape& shape = tiles_[tileOf(spots_[node])];
    const Cell cell = graph.cellOf(node);
    for (int direction = 0; direction < graph.degree(); ++direction) {
      const Node next = graph.neighbours(node)[direction];
      if (next == node) continue;
      shape.canGo[direction] |= bitOf(spots_[node]);
      const Cell to = graph.cellOf(next);
      if (Cell(to.x / 8 - cell.x / 8, to.y / 8 - cell.y / 8) == Cell(to.x - cell.x, to.y - cell.y))
        shape.beside[direction] = tileOf(spots_[next]);
    }
  }
}

void Tiles::cutRoadmap(const Graph& graph) {
  roadmap_ = graph;
  spots_ = nodes_ = numbersBelow(graph.nodeCount());
  tiles_.resize((graph.nodeCount() + 63) / 64);
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    for (const Node next : graph.neighbours(node)) {
      const bool isBeside = tileOf(next) == tileOf(node) && std::abs(next - node) == 1;
      if (next != node)
        tiles_[tileOf(node)].canGo[!isBeside ? kElsewhere : next > node ? kOn : kBack] |= bitOf(node);
    }
  }
}

}  // namespace antstick
