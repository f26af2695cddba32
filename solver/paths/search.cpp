#include "solver/paths/search.hpp"

#include <cstdlib>
#include <optional>

#include "solver/paths/landmarks.hpp"

namespace antstick {

Search::Search(const Graph& graph)
    : graph_(graph), distance_(graph.nodeCount(), kUnreached), touched_(graph.nodeCount()) {}

void Search::begin(Node source) {
  if (touchedCount_ > graph_.nodeCount() / 8) {
    std::ranges::fill(distance_, kUnreached);
  } else {
    for (int i = 0; i < touchedCount_; ++i) distance_[touched_[i]] = kUnreached;
  }
  touchedCount_ = 0;
  improve(source, 0);
}

Route Search::shortestRoute(Node start, Node goal, const Landmarks* landmarks) {
  // Searching from the goal leaves distances that lead there from the start.
  const Cell target = graph_.cellOf(start);
  const bool diagonals = graph_.degree() == 8;
  const auto guide =
      landmarks != nullptr ? std::optional(Landmarks::Guide(*landmarks, start, goal)) : std::nullopt;
  const auto estimate = [&](Node node) {
    const Cell cell = graph_.cellOf(node);
    const Distance straight = !graph_.isGrid() ? 0 :

                              diagonals ? kingMoves(cell, target)
                                        : std::abs(cell.x - target.x) + std::abs(cell.y - target.y);
    return guide ? std::max(straight, guide->atLeastFrom(node)) : straight;
  };
  // `descend` goes along x first. A guided search meets few cells beside its route, so to offer that route it
  // must go along y first, from the other end. Routes that all turn alike meet less often.
  const int turn = guide && graph_.isGrid() ? 2 : 0;
  begin(goal);
  queue_.reset(estimate(goal));
  queue_.push(goal, estimate(goal));
  while (!queue_.empty()) {
    const Node node = queue_.pop();
    if (node == start) return descend(graph_, distance_, start);
    const Distance here = distance_[node];
    if (here + estimate(node) != queue_.key()) continue;
    // Straight moves go in last, so they are tried first and routes do not zigzag.
    const auto neighbours = graph_.predecessors(node);
    for (int direction = countOf(neighbours) - 1; direction >= 0; --direction) {
      const Node next = neighbours[direction ^ turn];
      const Distance distance = here + graph_.weight(node, next);
      if (improve(next, distance)) queue_.push(next, distance + estimate(next));
    }
  }
  return {};
}

Route descend(const Graph& graph, std::span<const Distance> distances, Node start) {
  Route route;
  if (!graph.isWeighted()) route.cells.reserve(distances[start] + 1);
  route.cells.push_back(graph.cellOf(start));
  for (Node node = start; distances[node] > 0;) {
    node = *std::ranges::find_if(graph.neighbours(node), [&](Node next) {
      return distances[next] + graph.weight(node, next) == distances[node];
    });
    route.cells.push_back(graph.cellOf(node));
  }
  return route;
}

}  // namespace antstick
