#include "solver/planners/fleet/spans.hpp"

#include "solver/paths/one_ways.hpp"

namespace antstick {

Spans::Spans(const Graph& graph, const Watch& watch)
    : watch_(watch), search_(graph), rows_(graph.nodeCount()) {
  constexpr int kMostNodesForRows = 5000;
  if (graph.nodeCount() <= kMostNodesForRows) return;
  parts_ = strongParts(graph);
  hasNoWayBack_ = hasNoWayBack(graph);
  marks_.resize(graph.nodeCount());
  seeds_.resize(graph.nodeCount());
  std::vector<int> sizes(graph.nodeCount());
  for (const int part : parts_) ++sizes[part];
  // Landmarks are dear, so only large parts get any. In a small one, all is near.
  for (Node seed = 0; seed < graph.nodeCount(); ++seed) {
    seeds_[parts_[seed]] = seed;
    if (std::exchange(sizes[parts_[seed]], 0) < graph.nodeCount() / 50) continue;
    const Landmarks landmarks(graph, seed, watch);
    for (Node node = seed; node < graph.nodeCount(); ++node) {
      for (int mark = 0; parts_[node] == parts_[seed] && mark < kMarks; ++mark)
        marks_[node][mark] = static_cast<std::int16_t>(std::min(landmarks.distanceTo(mark, node), 30'000));
    }
  }
}

const std::vector<Distance>& Spans::measure(Node from) {
  constexpr Total kMostKept = 50'000'000;
  watch_.check();
  measured_ += countOf(rows_);
  if (measured_ > kMostKept) {
    std::ranges::generate(rows_, [] { return std::vector<Distance>(); });
    measured_ = countOf(rows_);
  }
  search_.exploreAll(from);
  rows_[from].assign(search_.distances().begin(), search_.distances().end());
  return rows_[from];
}

}  // namespace antstick
