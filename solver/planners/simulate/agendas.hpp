#pragma once

#include <unordered_map>
#include <vector>

#include "solver/model/route.hpp"

namespace antstick {

/// How much of each route is still worth walking. In CMAPF a goal counts once anyone stands on it, and a
/// route is cut after its last open goal. Otherwise an agent could wait for ever to enter a cell that no
/// longer matters.
class Agendas {
 public:
  /// `routes` must outlive it, and may grow.
  Agendas(const Instance& instance, const std::vector<Route>& routes);

  /// Takes on the routes that have been added since.
  void adoptNew();
  /// Forgets the open goals of a route that is given up.
  void drop(RouteId route);
  bool isOpen(Cell cell) const { return open_.contains(map_.indexOf(cell)); }

  /// One past the last cell to walk.
  int endOf(RouteId route) const { return ends_[route]; }
  /// Returns whether that cut a route.
  bool visit(Cell cell);

 private:
  Map map_;
  const std::vector<Route>& routes_;
  std::vector<int> ends_;
  /// The route of each goal that is still open, by the cell's index.
  std::unordered_map<int, RouteId> open_;
  /// Per route, how many goals its agenda has up to the last open one.
  std::vector<int> kept_;
};

}  // namespace antstick
