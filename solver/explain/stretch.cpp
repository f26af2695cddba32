#include "solver/explain/stretch.hpp"

#include <deque>
#include <map>

#include "solver/paths/search.hpp"

namespace antstick {

Stretch stretchAlong(const Map& map, std::span<const Cell> cells, int at) {
  // A plan may move diagonally where it must not, and that is worth seeing.
  const Map lenient(map.grid(), Connectivity::Eight);
  std::deque<Cell> line{cells[at]};
  // Places count from `cells[at]`, so they stay as they are when the line grows at its front.
  std::map<Cell, int> placeOf{{cells[at], 0}};
  int front = 0;
  for (const int way : {1, -1}) {
    int place = 0;
    for (int index = at + way; index >= 0 && index < countOf(cells); index += way) {
      if (cells[index - way] != cells[index] && !lenient.areNeighbours(cells[index - way], cells[index]))
        break;
      const int back = front + countOf(line) - 1;
      if (const auto known = placeOf.find(cells[index]); known != placeOf.end()) {
        if (std::abs(known->second - place) > 1) break;
        place = known->second;
      } else if (place == back && (way > 0 || place != front)) {
        placeOf[line.emplace_back(cells[index])] = ++place;
      } else if (place == front) {
        placeOf[line.emplace_front(cells[index])] = front = --place;
      } else {
        break;
      }
    }
  }
  return {line.begin(), line.end()};
}

Stretch stretchBetween(const Instance& instance, Cell from, Cell to) {
  if (!instance.map().isFree(from) || !instance.map().isFree(to)) return {};
  const Graph graph = Graph(instance.map()).undirected();
  return Search(graph).shortestRoute(graph.nodeAt(from), graph.nodeAt(to)).cells;
}

Stretch leftToRight(const Map& map, Stretch stretch) {
  if (!stretch.empty() && map.positionOf(stretch.front()).x > map.positionOf(stretch.back()).x)
    std::ranges::reverse(stretch);
  return stretch;
}

}  // namespace antstick
