#include "solver/paths/landmarks.hpp"

#include "solver/paths/search.hpp"

namespace antstick {

/// Each is the cell furthest from those before, and the first is that furthest from the seed.
Landmarks::Landmarks(const Graph& graph, Node seed, const Watch& watch) {
  for (auto& distances : distances_) distances.resize(graph.nodeCount());
  Search search(graph.undirected());
  std::vector<Distance> nearest(graph.nodeCount(), kUnreached);
  Node next = seed;
  for (int landmark = -1; landmark < kCount; ++landmark) {
    Distance furthest = -1;
    search.explore(next, [&](Node node, Distance distance) {
      if (node % 0x10000 == 0) watch.check();
      if (landmark >= 0) distances_[landmark][node] = distance;
      nearest[node] = landmark <= 0 ? distance : std::min(nearest[node], distance);
      if (nearest[node] > furthest) {
        furthest = nearest[node];
        next = node;
      }
      return true;
    });
  }
}

Landmarks::Guide::Guide(const Landmarks& landmarks, Node target, Node source) {
  std::array<const std::vector<Distance>*, kCount> all{};
  std::ranges::transform(landmarks.distances_, all.begin(), [](const auto& each) { return &each; });
  std::ranges::stable_sort(all, {},
                           [&](const auto* each) { return -std::abs((*each)[source] - (*each)[target]); });
  for (std::size_t i = 0; i < chosen_.size(); ++i) chosen_.at(i) = {all.at(i)->data(), (*all.at(i))[target]};
}

}  // namespace antstick
