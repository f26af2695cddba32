#include "solver/explain/trace_picture.hpp"

#include <utility>

namespace antstick {
namespace {

void takePaths(const Trace& trace, FrameId node, TracePicture& picture) {
  std::vector<std::span<const Cell>> paths(trace.walkerCount());
  int missing = trace.walkerCount();
  for (FrameId frame = node == kNoFrame ? node : trace.parentOf(node); frame != kNoFrame && missing > 0;
       frame = trace.parentOf(frame)) {
    for (const Trace::Walk walk : trace.walksOf(frame)) {
      if (!paths[walk.agent].empty()) continue;
      paths[walk.agent] = trace.cellsOf(walk);
      --missing;
    }
  }
  for (const Trace::Walk walk : node == kNoFrame ? std::span<const Trace::Walk>() : trace.walksOf(node)) {
    const std::span<const Cell> former = std::exchange(paths[walk.agent], trace.cellsOf(walk));
    if (!former.empty() && !std::ranges::equal(former, paths[walk.agent]))
      picture.formerPaths.emplace_back(walk.agent, former);
  }
  if (std::ranges::all_of(paths, &std::span<const Cell>::empty)) return;
  for (const std::span<const Cell> path : paths)
    picture.lastStep = std::max(picture.lastStep, countOf(path) - 1);
  picture.paths = std::move(paths);
}

void takeConstraints(const Trace& trace, FrameId node, TracePicture& picture) {
  constexpr std::size_t kMost = 10'000;
  for (FrameId frame = node; frame != kNoFrame && picture.constraints.size() < kMost;
       frame = trace.parentOf(frame)) {
    for (const Mark& mark : trace.marksOf(frame)) {
      if (mark.isConstraint()) picture.constraints.push_back({mark, frame});
    }
  }
}

/// A node shows all that its searches have expanded, and an expansion what its own agent's search has so far.
void takeSearch(const TraceStudy& study, TracePicture& picture) {
  const Trace& trace = study.trace();
  const Map map = trace.instance.map();
  const Mark* own = trace.find(picture.frame, Mark::Kind::Expansion);
  std::span<const FrameId> search = study.expansionsOf(study.nodeOf(picture.frame));
  if (trace.isExpansion(picture.frame))
    search = {search.begin(), std::ranges::upper_bound(search, picture.frame)};
  if (search.empty() && own == nullptr) return;
  std::vector<bool> isSeen(map.placeCount());
  std::vector<bool> isClosed(map.placeCount());
  const auto add = [&](const Mark& mark, FrameId frame) {
    if (trace.find(frame, Mark::Kind::Target) != nullptr) {
      if (!picture.target) picture.target = mark.cell;
      return;
    }
    if (!map.contains(mark.cell) || (own != nullptr && own->agent != mark.agent)) return;
    if (trace.find(frame, Mark::Kind::Opening) == nullptr) isClosed[map.indexOf(mark.cell)] = true;
    if (isSeen[map.indexOf(mark.cell)]) return;
    isSeen[map.indexOf(mark.cell)] = true;
    picture.numbers.push_back({mark.cell, mark.value, frame});
  };
  if (own != nullptr) add(*own, picture.frame);
  for (int index = countOf(search) - 1; index >= 0; --index)
    add(trace.marksOf(search[index]).front(), search[index]);
  for (const TracePicture::Number& number : picture.numbers) {
    if (!isClosed[map.indexOf(number.cell)]) picture.open.push_back(number.cell);
  }
  constexpr std::size_t kLongestWay = 20'000;
  for (FrameId frame = picture.frame;
       frame != kNoFrame && trace.isExpansion(frame) && picture.way.size() < kLongestWay;
       frame = trace.parentOf(frame))
    picture.way.push_back(trace.marksOf(frame).front().cell);
  if (own != nullptr) picture.agent = own->agent;
}

/// A trace of ours is a chain, and each frame tells what has changed.
void takeAssignment(const Trace& trace, TracePicture& picture) {
  picture.goalOf.assign(trace.instance.agentCount(), -1);
  picture.agentPrices.resize(trace.instance.agentCount());
  picture.goalPrices.resize(trace.instance.goalCount());
  picture.rows.resize(trace.instance.goalCount());
  FrameId wave = picture.frame;
  while (wave > 0 && trace.find(wave, Mark::Kind::Wave) == nullptr) --wave;
  for (FrameId frame = 0; frame <= picture.frame; ++frame) {
    if (frame == picture.frame) picture.formerGoalOf = picture.goalOf;
    for (const Mark& mark : trace.marksOf(frame)) {
      switch (mark.kind) {
        case Mark::Kind::Wave:
          std::tie(picture.goal, picture.agent) = std::tie(mark.other, mark.agent);
          break;
        case Mark::Kind::Number:
          if (frame >= wave) picture.numbers.push_back({mark.cell, mark.value, frame});
          break;
        case Mark::Kind::Row: picture.rows[mark.other] = true; break;
        case Mark::Kind::GoalPrice: picture.goalPrices[mark.other] = mark.value; break;
        case Mark::Kind::AgentPrice: picture.agentPrices[mark.agent] = mark.value; break;
        case Mark::Kind::Pair: picture.goalOf[mark.agent] = mark.other; break;
        default: break;
      }
      picture.hasPrices =
          picture.hasPrices || mark.kind == Mark::Kind::GoalPrice || mark.kind == Mark::Kind::AgentPrice;
    }
  }
}

std::optional<Step> keyStepOf(const TraceStudy& study, FrameId node) {
  for (const TraceFault& fault : study.faultsOf(node)) {
    if (fault.kind != TraceFault::Kind::Cost) return fault.step;
  }
  if (const Mark* conflict = study.trace().find(node, Mark::Kind::Conflict)) return conflict->step;
  const std::span<const Mark> marks = study.trace().marksOf(node);
  const auto constraint = std::ranges::find_if(marks, &Mark::isConstraint);
  return constraint == marks.end() ? std::nullopt : std::optional(constraint->step);
}

}  // namespace

TracePicture pictureOf(const TraceStudy& study, FrameId frame) {
  TracePicture picture{.frame = frame};
  const FrameId node = study.nodeOf(frame);
  takePaths(study.trace(), node, picture);
  if (!study.isUsers()) {
    takeAssignment(study.trace(), picture);
    return picture;
  }
  takeConstraints(study.trace(), node, picture);
  takeSearch(study, picture);
  if (node == frame) picture.keyStep = keyStepOf(study, node);
  picture.lastStep = std::max(picture.lastStep, picture.keyStep.value_or(0));
  return picture;
}

}  // namespace antstick
