#include "solver/model/metrics.hpp"

#include "solver/model/events.hpp"

namespace antstick {

Step lastMoveOf(std::span<const Cell> path) {
  Step step = countOf(path) - 1;
  while (step > 0 && path[step] == path[step - 1]) --step;
  return step;
}

Metrics measure(const Map& map, const Plan& plan) {
  Metrics metrics;
  const bool weighted = map.isWeighted();
  for (const Path& path : plan.paths) {
    const Step last = lastMoveOf(path);
    Total walk = 0;
    for (Step step = 1; step <= last; ++step) {
      if (path[step] != path[step - 1]) walk += weighted ? map.moveWeight(path[step - 1], path[step]) : 1;
    }
    metrics.distance += walk;
    metrics.longestWalk = std::max(metrics.longestWalk, walk);
    metrics.sumOfCosts += last;
    metrics.makespan = std::max(metrics.makespan, last);
  }
  return metrics;
}

Metrics measure(const Run& run) {
  const Map map = run.instance.map();
  const Plan& plan = run.plan;
  const std::span<const Route> routes = run.hasPlannedRoutes() ? run.routes : std::span<const Route>();
  Metrics metrics = measure(map, plan);
  const bool weighted = map.isWeighted();
  // The routes beyond the agents' own are those that a fork has planned again.
  for (const Route& route : routes.first(std::min(routes.size(), plan.paths.size()))) {
    const Distance length = weighted ? lengthOf(route, map) : countOf(route.cells) - 1;
    metrics.assignedDistance += length;
    metrics.assignedLongest = std::max(metrics.assignedLongest, length);
  }
  for (const Event& event : eventsOf(run)) ++metrics.events[event.kind];
  return metrics;
}

}  // namespace antstick
