#pragma once

#include <optional>
#include <vector>

#include "solver/model/run.hpp"
#include "solver/planners/optimal/timed_flood.hpp"

namespace antstick {

/// What all searches on one instance share.
struct Arena {
  Arena(const Graph& map, const Instance& instance, const Watch& watch);

  const Graph& graph;
  Tiles tiles;
  std::vector<Node> starts;
  std::vector<Node> goals;
  /// Per node, the moves from the nearest start. Per tile, the least moves to any goal.
  std::vector<Step> fromStarts;
  std::vector<Step> toGoals;
};

/// Adds traces to a flow: each time it floods forwards from the starts, and finds ways back from the goals.
class Augmenter {
 public:
  Augmenter(const Arena& arena, TimedFlow& flow, const Watch& watch);

  /// One round of Dinic's method, with takeovers as the length of a way. Returns how many agents it has
  /// placed. Unless the watch says to settle, 0 proves that no more fit within the horizon.
  int placeSome();
  /// After such a proof: the cells on which the least cut lies for longest, longest first.
  std::vector<Strait> straits() const;

  /// Gives one agent the earliest trace to one goal that disturbs no other. Returns when it arrives, if in
  /// time.
  std::optional<Step> place(Node start, Node goal, Step deadline);
  /// Places an agent again unless it arrives by `content`, and returns by how much it then arrives earlier.
  Step hurry(Node start, Step content);

 private:
  /// A way is found backwards. The stage after this one leads into `entered`. That is `state` itself if it is
  /// free, and otherwise the next state of its trace.
  struct Stage {
    State state;
    State entered;
    int level;
  };

  Step freeSince(Node goal) const;
  bool findWay(State end, Total& patience);
  std::optional<State> bestBefore(const Stage& stage) const;
  void takeWay();

  const Arena& arena_;
  const Tiles& tiles_;
  TimedFlow& flow_;
  const Watch& watch_;
  TimedFlood flood_;
  std::vector<Stage> way_;
};

}  // namespace antstick
