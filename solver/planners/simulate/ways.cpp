#include "solver/planners/simulate/ways.hpp"

#include <algorithm>

namespace antstick {
namespace {

Grid walledUp(const Instance& instance, std::span<const Blockade> blocks) {
  auto walled = *instance.grid;
  const Map map = instance.map();
  for (const Blockade& block : blocks) {
    if (block.closesEdge) continue;
    if (!map.isRoadmap()) walled.fill(block.region, kWall);
    for (int index = 0; map.isRoadmap() && index < map.placeCount(); ++index) {
      if (map.holds(block.region, map.placeAt(index))) walled.set(map.placeAt(index), kWall);
    }
  }
  return walled;
}

std::set<PlaceMove> closedMoves(const Map& map, std::span<const Blockade> blocks) {
  std::set<PlaceMove> moves;
  for (const Blockade& block : blocks) {
    if (block.closesEdge) std::ranges::copy(block.entrances(map), std::inserter(moves, moves.end()));
  }
  return moves;
}

}  // namespace

Ways::Ways(const Instance& instance, std::span<const Blockade> blocks)
    : closed_(closedMoves(instance.map(), blocks)),
      walled_(walledUp(instance, blocks)),
      map_(walled_, instance.connectivity),
      graph_(map_, {}, closed_),
      search_(graph_),
      backwards_(graph_.reversed()) {}

bool Ways::isOpen(const Route& route) const {
  const auto isBarred = [&](Cell from, Cell to) { return !allows(from, to); };
  return std::ranges::adjacent_find(route.cells, isBarred) == route.cells.end();
}

std::vector<Cell> Ways::exitsOf(Cell cell) const {
  if (!isBlocked(cell)) return {cell};
  std::vector<Cell> exits;
  map_.forEachNeighbour(cell, [&](Cell exit) {
    if (allows(cell, exit)) exits.push_back(exit);
  });
  return exits;
}

std::vector<Distance> Ways::distancesTo(Cell goal, std::span<const Cell> cells) {
  if (!isBlocked(goal)) backwards_.exploreAll(graph_.nodeAt(goal));
  std::vector<Distance> distances;
  for (const Cell cell : cells) {
    Distance& distance = distances.emplace_back(cell == goal ? 0 : kUnreached);
    for (const Cell exit : isBlocked(goal) ? std::vector<Cell>() : exitsOf(cell))
      distance = std::min(distance, backwards_.distanceTo(graph_.nodeAt(exit)) + (exit == cell ? 0 : 1));
  }
  return distances;
}

std::vector<Distance> Ways::distancesFrom(Cell goal, std::span<const Cell> cells) {
  if (!isBlocked(goal)) search_.exploreAll(graph_.nodeAt(goal));
  return mapped(cells, [&](Cell cell) {
    return isBlocked(goal) || isBlocked(cell) ? kUnreached : search_.distanceTo(graph_.nodeAt(cell));
  });
}

bool Ways::extend(Route& route, Cell stop) {
  const Cell from = route.cells.back();
  if (from == stop || isBlocked(stop)) return from == stop;
  std::optional<Route> best;
  for (const Cell exit : exitsOf(from)) {
    Route leg = search_.shortestRoute(graph_.nodeAt(exit), graph_.nodeAt(stop));
    if (!leg.cells.empty() && (!best || lengthOf(leg, map_) < lengthOf(*best, map_))) best = std::move(leg);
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
