#include "solver/model/metrics.hpp"

#include "solver/model/events.hpp"

namespace antstick {

Step lastMoveOf(const Path& path) {
  Step step = countOf(path) - 1;
  while (step > 0 && path[step] == path[step - 1]) --step;
  return step;
}

Metrics measure(const Grid& grid, const Plan& plan) {
  Metrics metrics;
  const bool weighted = grid.isWeighted();
  for (const Path& path : plan.paths) {
    const Step last = lastMoveOf(path);
    for (Step step = 1; step <= last; ++step) {
      if (path[step] != path[step - 1])
        metrics.distance += weighted ? grid.moveWeight(path[step - 1], path[step]) : 1;
    }
    metrics.sumOfCosts += last;
    metrics.makespan = std::max(metrics.makespan, last);
  }
  return metrics;
}

Metrics measure(const Run& run) {
  const Grid& grid = *run.instance.grid;
  const Plan& plan = run.plan;
  const std::span<const Route> routes = run.hasPlannedRoutes() ? run.routes : std::span<const Route>();
  Metrics metrics = measure(grid, plan);
  const bool weighted = grid.isWeighted();
  // The routes beyond the agents' own are those that a fork has planned again.
  for (const Route& route : routes.first(std::min(routes.size(), plan.paths.size()))) {
    const Distance length = weighted ? lengthOf(route, grid) : countOf(route.cells) - 1;
    metrics.assignedDistance += length;
    metrics.assignedLongest = std::max(metrics.assignedLongest, length);
  }
  for (const Event& event : eventsOf(run)) ++metrics.events[event.kind];
  return metrics;
}

}  // namespace antstick
