#include "solver/paths/shortest_routes.hpp"

#include <atomic>

#include "solver/control/parallel.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/search.hpp"

namespace antstick {

std::vector<Route> shortestRoutes(const Graph& graph, std::span<const Node> starts,
                                  std::span<const Node> goals, int threads, Watch& watch) {
  std::vector<Route> routes(starts.size());
  std::atomic<Total> cells = 0;
  forEachInParallel(countOf(routes), threads, [&] {
    return [&, search = Search(graph)](int index) mutable {
      watch.report(index, countOf(routes));
      routes[index] = search.shortestRoute(starts[index], goals[index]);
      requirePlanFits(cells += countOf(routes[index].cells));
    };
  });
  return routes;
}

std::vector<Distance> shortestDistances(const Graph& graph, std::span<const Node> starts,
                                        std::span<const Node> goals, int threads, Watch& watch) {
  std::vector<Distance> distances(starts.size());
  forEachInParallel(countOf(distances), threads, [&] {
    return [&, search = Search(graph)](int index) mutable {
      watch.report(index, countOf(distances));
      const std::vector<Node> nodes = graph.nodesAt(search.shortestRoute(starts[index], goals[index]).cells);
      for (std::size_t i = 1; i < nodes.size(); ++i) distances[index] += graph.weight(nodes[i - 1], nodes[i]);
    };
  });
  return distances;
}

void requirePlanFits(Total cells) {
  if (cells > limits::kPlanCells) {
    throw Error("the plan would pass the limit of " + grouped(limits::kPlanCells) +
                " agent-steps. Take fewer agents");
  }
}

void requireStepsFit(Step step) {
  if (step >= limits::kSteps)
    throw Error("the run would pass the limit of " + counted(limits::kSteps, "step") +
                ". Make the delays shorter or rarer");
}

}  // namespace antstick
