#include "solver/explain/trace_study.hpp"

#include <map>

#include "solver/control/parallel.hpp"
#include "solver/model/metrics.hpp"

namespace antstick {
namespace {

template <class Key>
class Census {
 public:
  void add(Key key, FrameId frame) {
    ++counts_.try_emplace(key, TraceStudy::Count<Key>{key, 0, frame}).first->second.count;
  }

  std::vector<TraceStudy::Count<Key>> busiest() const {
    constexpr std::size_t kMost = 3;
    auto all = mapped(counts_, [](const auto& entry) { return entry.second; });
    std::ranges::stable_sort(all, std::greater(), &TraceStudy::Count<Key>::count);
    all.resize(std::min(kMost, all.size()));
    return all;
  }

 private:
  std::map<Key, TraceStudy::Count<Key>> counts_;
};

}  // namespace

TraceStudy::TraceStudy(Trace trace, const Watch& watch)
    : trace_(std::move(trace)), nodeOf_(trace_.frameCount()) {
  const std::vector<Trace::Visit> order = trace_.preorder();
  forEachInParallel(2, 0, [&](int part) {
    if (part == 0) findNodes(order);
    if (!isUsers()) return;
    if (part == 1) {
      verdict_ = checkTrace(trace_, order, watch);
      return;
    }
    listRows(order);
    countBranchings();
  });
}

void TraceStudy::findNodes(std::span<const Trace::Visit> order) {
  for (FrameId frame = 0; frame < trace_.frameCount(); ++frame) {
    nodeOf_[frame] = trace_.isExpansion(frame) ? kNoFrame : frame;
    if (nodeOf_[frame] != frame && isUsers()) expansions_.push_back(frame);
  }
  for (const auto [frame, depth] : order) {
    depth_ = std::max(depth_, depth);
    if (nodeOf_[frame] != frame && depth > 0) nodeOf_[frame] = nodeOf_[trace_.parentOf(frame)];
  }
  std::ranges::stable_sort(expansions_, {}, [this](FrameId frame) { return nodeOf_[frame]; });
}

void TraceStudy::listRows(std::span<const Trace::Visit> order) {
  const auto isListed = [this](FrameId frame) {
    return nodeOf_[frame] == frame || expansionCount() == trace_.frameCount();
  };
  std::vector<int> children(trace_.frameCount());
  for (const auto [frame, depth] : order) {
    if (depth > 0 && isListed(frame)) ++children[trace_.parentOf(frame)];
  }
  rowOf_.assign(trace_.frameCount(), -1);
  for (const auto [frame, depth] : order) {
    const int above = depth > 0 ? rowOf_[trace_.parentOf(frame)] : -1;
    rowOf_[frame] = isListed(frame) ? countOf(rows_) : above;
    if (!isListed(frame)) continue;
    const bool isBranch = above >= 0 && children[trace_.parentOf(frame)] > 1;
    rows_.push_back({frame, above < 0 ? 0 : rows_[above].indent + static_cast<int>(isBranch), isBranch});
  }
}

void TraceStudy::countBranchings() {
  Census<std::pair<AgentId, AgentId>> pairs;
  Census<Cell> places;
  // A node counts once, however many children it has, and not at all while it is still open.
  std::vector<bool> isCounted(trace_.frameCount());
  for (FrameId frame = 0; frame < trace_.frameCount(); ++frame) {
    const FrameId parent = trace_.parentOf(frame);
    const std::span<const Mark> marks = trace_.marksOf(frame);
    const auto constraint = std::ranges::find_if(marks, &Mark::isConstraint);
    if (parent == kNoFrame || constraint == marks.end() || isCounted[parent]) continue;
    isCounted[parent] = true;
    places.add(constraint->cell, parent);
    if (const Mark* conflict = trace_.find(parent, Mark::Kind::Conflict))
      pairs.add(std::minmax(conflict->agent, conflict->other), parent);
  }
  pairs_ = pairs.busiest();
  places_ = places.busiest();
}

std::span<const TraceFault> TraceStudy::faultsOf(FrameId frame) const {
  return std::ranges::equal_range(verdict_.faults, frame, {}, &TraceFault::frame);
}

std::span<const FrameId> TraceStudy::expansionsOf(FrameId node) const {
  return std::ranges::equal_range(expansions_, node, {}, [this](FrameId frame) { return nodeOf_[frame]; });
}

std::span<const Cell> pathGivenIn(const Trace& trace, FrameId frame, AgentId agent) {
  const std::span<const Trace::Walk> walks = trace.walksOf(frame);
  const auto walk = std::ranges::find(walks, agent, &Trace::Walk::agent);
  return walk == walks.end() ? std::span<const Cell>() : trace.cellsOf(*walk);
}

int waitsOn(std::span<const Cell> path) {
  int waits = 0;
  for (Step step = lastMoveOf(path); step > 0; --step)
    waits += static_cast<int>(path[step] == path[step - 1]);
  return waits;
}

FrameId changeBefore(const Trace& trace, FrameId frame, AgentId agent) {
  do frame = trace.parentOf(frame);
  while (frame != kNoFrame && pathGivenIn(trace, frame, agent).empty());
  return frame;
}

FrameId frameThatMade(const Trace& trace, AgentId agent, Step step) {
  const FrameId last = trace.frameCount() - 1;
  FrameId found = pathGivenIn(trace, last, agent).empty() ? changeBefore(trace, last, agent) : last;
  if (found == kNoFrame) return last;
  const std::span<const Cell> path = pathGivenIn(trace, found, agent);
  if (step >= lastMoveOf(path) || path[step] != path[step + 1]) return found;
  // Most changes only move a wait about.
  for (FrameId earlier = changeBefore(trace, found, agent);
       earlier != kNoFrame && waitsOn(pathGivenIn(trace, earlier, agent)) >= waitsOn(path);
       earlier = changeBefore(trace, found, agent))
    found = earlier;
  return found;
}

}  // namespace antstick
