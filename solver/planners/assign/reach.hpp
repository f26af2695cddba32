#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/paths/search.hpp"
#include "solver/paths/tile_search.hpp"

namespace antstick {

/// For each agent, the goals within some distance. A list grows only when a matching asks for more.
class Reach {
 public:
  struct Pair {
    Distance distance;
    int goal;
  };

  Reach(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals, int threads,
        Watch& watch);

  int size() const { return countOf(starts_); }
  /// Nearest first. It is complete up to the distance that the agent was last extended to.
  std::span<const Pair> within(AgentId agent, Distance limit) const {
    return {lists_[agent].begin(), std::ranges::upper_bound(lists_[agent], limit, {}, &Pair::distance)};
  }
  /// Searches further for those of the agents that need it, and returns whether any did.
  /// Throws `Error` as soon as the lists promise to outgrow `limits::kPairs`.
  bool extend(std::vector<AgentId> agents, Distance radius);

 private:
  struct Extent {
    Distance radius;
    /// A search that has covered more than this share of the map goes on to the end.
    double finishFrom;

    bool endsBefore(Distance distance, double coverage) const {
      return distance > radius && coverage <= finishFrom;
    }
  };

  /// Each adds the goals that it meets to `found`, and returns the distance up to which it has met them all.
  Distance collect(Search& search, Node start, Extent extent, std::vector<Pair>& found) const;
  Distance collect(TileSearch& search, Node start, Extent extent, std::vector<Pair>& found) const;

  const Graph& graph_;
  std::span<const Node> starts_;
  int threads_;
  Watch& watch_;
  Tiles tiles_;
  std::vector<Bits> goalBits_;
  std::vector<int> goalAt_;
  std::vector<std::vector<Pair>> lists_;
  std::vector<Distance> radius_;
  Total pairs_ = 0;
};

}  // namespace antstick
