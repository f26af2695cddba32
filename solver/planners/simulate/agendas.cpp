#include "solver/planners/simulate/agendas.hpp"

#include <utility>

namespace antstick {

Agendas::Agendas(const Instance& instance, const std::vector<Route>& routes)
    : map_(instance.map()), routes_(routes) {
  adoptNew();
  for (const Cell start : instance.starts) visit(start);
}

void Agendas::adoptNew() {
  for (RouteId route = countOf(ends_); route < countOf(routes_); ++route) {
    ends_.push_back(countOf(routes_[route].cells));
    kept_.push_back(countOf(routes_[route].agenda));
    for (const int position : routes_[route].agenda)
      open_.emplace(map_.indexOf(routes_[route].cells[position]), route);
  }
}

void Agendas::drop(RouteId route) {
  for (const int position : routes_[route].agenda) open_.erase(map_.indexOf(routes_[route].cells[position]));
}

bool Agendas::visit(Cell cell) {
  if (open_.empty()) return false;
  const auto goal = open_.extract(map_.indexOf(cell));
  if (!goal) return false;
  const Route& route = routes_[goal.mapped()];
  int& kept = kept_[goal.mapped()];
  while (kept > 0 && !open_.contains(map_.indexOf(route.cells[route.agenda[kept - 1]]))) --kept;
  const int end = kept > 0 ? route.agenda[kept - 1] + 1 : 0;
  return std::exchange(ends_[goal.mapped()], end) != end;
}

}  // namespace antstick
