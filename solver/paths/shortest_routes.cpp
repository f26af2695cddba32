#include "solver/paths/shortest_routes.hpp"

#include <atomic>
#include <memory>

#include "solver/control/parallel.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/landmarks.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// Null unless the routes alone have more cells than it takes to find the landmarks.
std::unique_ptr<const Landmarks> landmarksFor(const Graph& graph, std::span<const Node> starts,
                                              std::span<const Node> goals, const Watch& watch) {
  Total cells = 0;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const Cell from = graph.cellOf(starts[i]);
    const Cell to = graph.cellOf(goals[i]);
    // On a roadmap, a search without them covers a good part of it.
    cells += graph.isGrid() ? std::abs(to.x - from.x) + std::abs(to.y - from.y) : graph.nodeCount() / 4;
  }
  if (cells <= Total{Landmarks::kCount} * graph.nodeCount()) return nullptr;
  return std::make_unique<const Landmarks>(graph, starts.front(), watch);
}

/// Calls `take(index, route)` for each pair, from any thread.
void findRoutes(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals, int threads,
                Watch& watch, const std::function<void(int, Route)>& take) {
  const auto landmarks = landmarksFor(graph, starts, goals, watch);
  forEachInParallel(countOf(starts), threads, [&] {
    return [&, search = Search(graph)](int index) mutable {
      watch.report(index, countOf(starts));
      take(index, search.shortestRoute(starts[index], goals[index], landmarks.get()));
    };
  });
}

}  // namespace

std::vector<Route> shortestRoutes(const Graph& graph, std::span<const Node> starts,
                                  std::span<const Node> goals, int threads, Watch& watch) {
  std::vector<Route> routes(starts.size());
  std::atomic<Total> cells = 0;
  findRoutes(graph, starts, goals, threads, watch, [&](int index, Route route) {
    requirePlanFits(cells += countOf(route.cells));
    routes[index] = std::move(route);
  });
  return routes;
}

std::vector<Distance> shortestDistances(const Graph& graph, std::span<const Node> starts,
                                        std::span<const Node> goals, int threads, Watch& watch) {
  std::vector<Distance> distances(starts.size());
  findRoutes(graph, starts, goals, threads, watch,
             [&](int index, const Route& route) { distances[index] = lengthOf(route, graph.map()); });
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
