#pragma once

#include "solver/check/trace_faults.hpp"

namespace antstick {

/// A trace, with all that is worked out about it once.
class TraceStudy {
 public:
  /// A line of the tree.
  struct Row {
    FrameId frame = 0;
    /// The ancestors at which the tree branches, and whether its parent is one of them.
    int indent = 0;
    bool isBranch = false;
  };
  template <class Key>
  struct Count {
    Key key;
    int count = 0;
    FrameId first = 0;
  };

  /// Only the user's trace is checked: ours state a cost that need not be a sum of costs.
  TraceStudy(Trace trace, const Watch& watch);

  const Trace& trace() const { return trace_; }
  bool isUsers() const { return trace_.chapters.empty(); }
  /// The most ancestors that a frame has.
  int depth() const { return depth_; }
  const TraceVerdict& verdict() const { return verdict_; }
  std::span<const TraceFault> faultsOf(FrameId frame) const;

  /// In preorder, and empty for a trace of ours. Expansions are listed only if there is nothing else.
  const std::vector<Row>& rows() const { return rows_; }
  /// Its own, or for an expansion that of its node. -1 if it has none.
  int rowOf(FrameId frame) const { return rows_.empty() ? -1 : rowOf_[frame]; }
  /// The frame itself, or for an expansion the nearest ancestor that is none, or `kNoFrame`.
  FrameId nodeOf(FrameId frame) const { return nodeOf_[frame]; }
  /// The expansions that belong to a node or to none, in their order.
  std::span<const FrameId> expansionsOf(FrameId node) const;
  int expansionCount() const { return countOf(expansions_); }

  /// Where the search branches most, the busiest first: by the conflicts and by the constraints.
  const std::vector<Count<std::pair<AgentId, AgentId>>>& busiestPairs() const { return pairs_; }
  const std::vector<Count<Cell>>& busiestPlaces() const { return places_; }

 private:
  void findNodes(std::span<const Trace::Visit> order);
  void listRows(std::span<const Trace::Visit> order);
  void countBranchings();

  Trace trace_;
  int depth_ = 0;
  TraceVerdict verdict_;
  std::vector<Row> rows_;
  std::vector<int> rowOf_;
  std::vector<FrameId> nodeOf_;
  /// By their nodes.
  std::vector<FrameId> expansions_;
  std::vector<Count<std::pair<AgentId, AgentId>>> pairs_;
  std::vector<Count<Cell>> places_;
};

/// Empty if the frame only inherits one.
std::span<const Cell> pathGivenIn(const Trace& trace, FrameId frame, AgentId agent);
/// Before its last move.
int waitsOn(std::span<const Cell> path);
/// The nearest ancestor that gives an agent a path, or `kNoFrame`.
FrameId changeBefore(const Trace& trace, FrameId frame, AgentId agent);
/// The frame of a trace of ours since which an agent has waited as much as it does in the end. If it does not
/// wait at `step`, the frame that gave it its last path.
FrameId frameThatMade(const Trace& trace, AgentId agent, Step step);

}  // namespace antstick
