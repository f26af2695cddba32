#include "solver/paths/farthest.hpp"

namespace antstick {
namespace {

Step movesToCover(const Graph& graph, std::span<const Node> sources, std::span<const Node> targets,
                  const Watch& watch) {
  enum class Mark : std::uint8_t { None, Target, Seen };
  std::vector<Mark> marks(graph.nodeCount(), Mark::None);
  for (const Node target : targets) marks[target] = Mark::Target;
  int left = countOf(targets);
  std::vector<Node> front;
  const auto see = [&](Node node) {
    if (marks[node] == Mark::Seen) return;
    if (marks[node] == Mark::Target) --left;
    marks[node] = Mark::Seen;
    front.push_back(node);
  };
  for (const Node source : sources) see(source);
  Step moves = 0;
  for (std::vector<Node> behind; left > 0 && !front.empty(); ++moves) {
    watch.check();
    behind.swap(front);
    front.clear();
    for (const Node node : behind) std::ranges::for_each(graph.neighbours(node), see);
  }
  return moves;
}

}  // namespace

Step farthestFromNearest(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                         const Watch& watch) {
  return std::max(movesToCover(graph, starts, goals, watch), movesToCover(graph, goals, starts, watch));
}

}  // namespace antstick
