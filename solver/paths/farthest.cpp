#include "solver/paths/farthest.hpp"

#include "solver/paths/search.hpp"

namespace antstick {

std::vector<Step> movesFrom(const Graph& graph, std::span<const Node> sources, const Watch& watch) {
  std::vector<Step> moves(graph.nodeCount(), kUnreached);
  std::vector<Node> queue(sources.begin(), sources.end());
  queue.reserve(graph.nodeCount());
  for (const Node source : sources) moves[source] = 0;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    if (head % 0x10000 == 0) watch.check();
    const Node node = queue[head];
    for (const Node next : graph.neighbours(node)) {
      if (moves[next] != kUnreached) continue;
      moves[next] = moves[node] + 1;
      queue.push_back(next);
    }
  }
  return moves;
}
Step farthestFromNearest(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                         const Watch& watch) {
  Step farthest = 0;
  for (const auto& [ways, sources, targets] :
       {std::tuple(graph, starts, goals), std::tuple(graph.reversed(), goals, starts)}) {
    const std::vector<Step> moves = movesFrom(ways, sources, watch);
    for (const Node target : targets) {
      if (moves[target] != kUnreached) farthest = std::max(farthest, moves[target]);
    }
  }
  return farthest;
}

}  // namespace antstick
