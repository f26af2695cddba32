#include "solver/history/errands.hpp"

#include <limits>

namespace antstick {
namespace {

std::vector<Step> firstVisits(const Grid& grid, const Plan& plan) {
  std::vector<Step> first(grid.cellCount(), std::numeric_limits<Step>::max());
  for (const Path& path : plan.paths) {
    for (Step step = 0; step < countOf(path); ++step) {
      if (grid.contains(path[step]))
        first[grid.indexOf(path[step])] = std::min(first[grid.indexOf(path[step])], step);
    }
  }
  return first;
}

}  // namespace

Errands::Errands(const Run& run) : first_(run.routes.size() + 1) {
  if (run.instance.mode != Mode::Cmapf) return;
  const Grid& grid = *run.instance.grid;
  const std::vector<Step> visits = firstVisits(grid, run.plan);
  for (RouteId route = 0; route < countOf(run.routes); ++route) {
    for (const int position : run.routes[route].agenda) {
      const Cell cell = run.routes[route].cells[position];
      errands_.push_back({cell, route, position, 0, visits[grid.indexOf(cell)]});
    }
    first_[route + 1] = countOf(errands_);
  }
  lastVisitFrom_.resize(errands_.size());
  for (int i = countOf(errands_) - 1; i >= 0; --i) {
    const bool isLast = i + 1 == first_[errands_[i].route + 1];
    lastVisitFrom_[i] = std::max(errands_[i].until, isLast ? 0 : lastVisitFrom_[i + 1]);
  }
}

int Errands::endOf(RouteId route, Step step) const {
  const auto first = lastVisitFrom_.begin() + first_[route];
  const auto past = std::partition_point(first, lastVisitFrom_.begin() + first_[route + 1],
                                         [&](Step visit) { return visit > step; });
  return past == first ? 0 : errands_[past - lastVisitFrom_.begin() - 1].position + 1;
}

}  // namespace antstick
