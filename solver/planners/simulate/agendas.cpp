#include "solver/planners/simulate/agendas.hpp"

#include <utility>

namespace antstick {

Agendas::Agendas(const Instance& instance, std::span<const Route> routes)
    : grid_(*instance.grid), routes_(routes) {
  for (RouteId route = 0; route < countOf(routes); ++route) {
    ends_.push_back(countOf(routes[route].cells));
    kept_.push_back(countOf(routes[route].agenda));
    for (const int position : routes[route].agenda)
      open_.emplace(grid_.indexOf(routes[route].cells[position]), route);
  }
  for (const Cell start : instance.starts) visit(start);
}

bool Agendas::visit(Cell cell) {
  if (open_.empty()) return false;
  const auto goal = open_.extract(grid_.indexOf(cell));
  if (!goal) return false;
  const Route& route = routes_[goal.mapped()];
  int& kept = kept_[goal.mapped()];
  while (kept > 0 && !open_.contains(grid_.indexOf(route.cells[route.agenda[kept - 1]]))) --kept;
  const int end = kept > 0 ? route.agenda[kept - 1] + 1 : 0;
  return std::exchange(ends_[goal.mapped()], end) != end;
}

}  // namespace antstick
