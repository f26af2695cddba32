#pragma once

#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"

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
  /// Nearest first. It holds at least the goals within the distance that it was last extended to.
  std::span<const Pair> of(AgentId agent) const { return lists_[agent]; }
  /// Searches further for those of the agents that need it, and returns whether any did.
  /// Throws `Error` as soon as the lists promise to outgrow `limits::kPairs`.
  bool extend(std::vector<AgentId> agents, Distance radius);

 private:
  const Graph& graph_;
  std::span<const Node> starts_;
  int threads_;
  Watch& watch_;
  std::vector<int> goalAt_;
  std::vector<std::vector<Pair>> lists_;
  std::vector<Distance> radius_;
  Total pairs_ = 0;
};

}  // namespace antstick
