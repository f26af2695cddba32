#pragma once

#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"

namespace antstick {

/// A flow in the time-expanded graph (Yu and LaValle 2013): paths from step 0 to a horizon that never share a
/// cell at a step, and end on goals. They may still pass through each other.
///
/// That graph is never built. Each node keeps its visits, and a search takes the free steps between two
/// visits as one state (Ali and Yakovlev 2024).
class TimedFlow {
 public:
  /// A node for each step from 0 to the horizon.
  using Trace = std::vector<Node>;

  TimedFlow(const Graph& graph, std::span<const Node> goals, Step horizon);

  Step horizon() const { return horizon_; }
  const std::vector<Trace>& traces() const { return traces_; }

  /// Adds a trace that avoids all others.
  void add(Trace trace);
  /// Adds a trace from `start`, rerouting others as needed. False proves that the horizon is too near for all
  /// agents.
  bool augment(Node start, const Watch& watch);
  void extendHorizon();

 private:
  static constexpr int kNoTrace = -1;

  struct Visit {
    Step first;
    Step last;
    int trace;
    /// For the search: the earliest step reached in the gap before this visit, valid if `search` is the
    /// current one.
    Step earliest = 0;
    int search = 0;
  };

  /// What the search can leave from, at any step from `first` to `last`: a gap of `node`, or the cells of
  /// `trace`.
  struct State {
    Node node;
    int trace;
    Step first;
    Step last;
    int parent;
    /// The step at which the parent was left for this.
    Step left;
  };

  std::vector<Visit>& visitsOf(Node node);
  void index(int trace);
  void unindex(int trace);
  /// Arrives at `node` at any step from `first` to `last`. Returns whether that reached a free goal.
  bool arrive(Node node, Step first, Step last, int parent);
  bool leave(Node node, Step first, Step last, int state);
  void reroute();

  const Graph& graph_;
  Step horizon_;
  std::vector<bool> isGoal_;
  std::vector<Trace> traces_;
  /// Per node, by rising step. Once the node has been used, the last is a sentinel beyond any horizon.
  std::vector<std::vector<Visit>> visits_;
  std::vector<State> states_;
  /// Per trace: the search can leave it at any step before this.
  std::vector<Step> enteredAt_;
  int search_ = 0;
};

}  // namespace antstick
