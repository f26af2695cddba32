#include "solver/model/metrics.hpp"

namespace antstick {

Step lastMoveOf(const Path& path) {
  Step step = countOf(path) - 1;
  while (step > 0 && path[step] == path[step - 1]) --step;
  return step;
}

Metrics measure(const Grid& grid, std::span<const Route> routes, const Plan& plan,
                std::span<const Event> events) {
  Metrics metrics;
  const bool weighted = grid.isWeighted();
  // The routes beyond the agents' own are those that a fork has planned again.
  for (const Route& route : routes.first(std::min(routes.size(), plan.paths.size()))) {
    const Distance length = weighted ? lengthOf(route, grid) : countOf(route.cells) - 1;
    metrics.assignedDistance += length;
    metrics.assignedLongest = std::max(metrics.assignedLongest, length);
  }
  for (const Path& path : plan.paths) {
    const Step last = lastMoveOf(path);
    for (Step step = 1; step <= last; ++step) {
      if (path[step] != path[step - 1])
        metrics.distance += weighted ? grid.moveWeight(path[step - 1], path[step]) : 1;
    }
    metrics.sumOfCosts += last;
    metrics.makespan = std::max(metrics.makespan, last);
  }
  for (const Event& event : events) ++metrics.events[event.kind];
  return metrics;
}

}  // namespace antstick
