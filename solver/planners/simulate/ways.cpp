#include "solver/planners/simulate/ways.hpp"

#include <algorithm>

namespace antstick {
namespace {

Grid walledUp(const Instance& instance, std::span<const Blockade> blocks) {
  auto walled = *instance.grid;
  for (const Blockade& block : blocks) walled.fill(block.region, kWall);
  return walled;
}

}  // namespace

Ways::Ways(const Instance& instance, std::span<const Blockade> blocks)
    : walled_(walledUp(instance, blocks)),
      map_(walled_, instance.connectivity),
      graph_(map_),
      search_(graph_),
      partOf_(graph_.nodeCount(), kNoNode) {
  for (Node first = 0; first < graph_.nodeCount(); ++first) {
    if (partOf_[first] != kNoNode) continue;
    search_.explore(first, [&](Node node, Distance) {
      partOf_[node] = first;
      return true;
    });
  }
}

std::optional<int> Ways::movesUntilBlocked(const Route& route) const {
  const auto stop =
      std::ranges::adjacent_find(route.cells, [&](Cell from, Cell to) { return !map_.allows(from, to); });
  return stop == route.cells.end() ? std::nullopt
                                   : std::optional(static_cast<int>(stop - route.cells.begin()));
}

std::vector<Cell> Ways::exitsOf(Cell cell) const {
  if (!isBlocked(cell)) return {cell};
  std::vector<Cell> exits;
  map_.forEachNeighbour(cell, [&](Cell exit) {
    if (map_.allows(cell, exit)) exits.push_back(exit);
  });
  return exits;
}

std::vector<Distance> Ways::distancesTo(Cell goal, std::span<const Cell> cells) {
  if (!isBlocked(goal)) search_.exploreAll(graph_.nodeAt(goal));
  std::vector<Distance> distances;
  for (const Cell cell : cells) {
    Distance& distance = distances.emplace_back(cell == goal ? 0 : kUnreached);
    for (const Cell exit : isBlocked(goal) ? std::vector<Cell>() : exitsOf(cell))
      distance = std::min(distance, search_.distanceTo(graph_.nodeAt(exit)) + (exit == cell ? 0 : 1));
  }
  return distances;
}

bool Ways::extend(Route& route, Cell stop) {
  const Cell from = route.cells.back();
  if (from == stop || isBlocked(stop)) return from == stop;
  std::optional<Route> best;
  for (const Cell exit : exitsOf(from)) {
    if (partOf_[graph_.nodeAt(exit)] != partOf_[graph_.nodeAt(stop)]) continue;
    Route leg = search_.shortestRoute(graph_.nodeAt(exit), graph_.nodeAt(stop));
    if (!best || lengthOf(leg, map_) < lengthOf(*best, map_)) best = std::move(leg);
  }
  if (best)
    route.cells.insert(route.cells.end(), best->cells.begin() + (isBlocked(from) ? 0 : 1), best->cells.end());
  return best.has_value();
}

std::optional<Route> Ways::routeThrough(Cell start, std::span<const Cell> stops) {
  Route route{{start}};
  for (const Cell stop : stops) {
    if (!extend(route, stop)) return std::nullopt;
    route.agenda.push_back(countOf(route.cells) - 1);
  }
  return route;
}

}  // namespace antstick
