#include "solver/model/trace.hpp"

#include <utility>

namespace antstick {

FrameId Trace::beginFrame(int line) {
  frames_.push_back({.line = line});
  for (Ragged<char>* texts : {&ids_, &notes_, &values_}) texts->beginRow();
  marks_.beginRow();
  walks_.beginRow();
  return frameCount() - 1;
}

void Trace::addPath(AgentId agent, std::span<const Cell> cells) {
  walks_.add({agent, static_cast<std::uint32_t>(cells_.size())});
  cells_.beginRow();
  cells_.append(cells);
  walkers_ = std::max(walkers_, agent + 1);
}

void Trace::addValue(std::string_view name, std::string_view text) {
  for (const std::string_view part : {name, text}) {
    values_.append(part.substr(0, part.find('\0')));
    values_.add('\0');
  }
}

const Mark* Trace::find(FrameId frame, Mark::Kind kind) const {
  const std::span<const Mark> marks = marks_[frame];
  const auto found = std::ranges::find(marks, kind, &Mark::kind);
  return found == marks.end() ? nullptr : &*found;
}

std::vector<Trace::Value> Trace::valuesOf(FrameId frame) const {
  std::vector<Value> values;
  std::string_view rest = textOf(values_[frame]);
  const auto next = [&] {
    const std::string_view part = rest.substr(0, rest.find('\0'));
    rest.remove_prefix(part.size() + 1);
    return part;
  };
  while (!rest.empty()) {
    const std::string_view name = next();
    values.emplace_back(name, next());
  }
  return values;
}

StepRange Trace::framesOf(std::string_view chapter) const {
  const auto found = std::ranges::find(chapters, chapter, &Chapter::title);
  if (found == chapters.end()) return {0, frameCount() - 1};
  return {found->first, (found + 1 == chapters.end() ? frameCount() : (found + 1)->first) - 1};
}

bool Trace::isExpansion(FrameId frame) const {
  const std::span<const Mark> marks = marks_[frame];
  // The reader puts it after every other mark but those that qualify it.
  return !marks.empty() && marks.front().kind == Mark::Kind::Expansion && walks_[frame].empty();
}

std::vector<Trace::Visit> Trace::preorder() const {
  // The roots are the children of one more frame, which comes first.
  std::vector<FrameId> firstChild(frames_.size() + 1, kNoFrame);
  std::vector<FrameId> nextSibling(frames_.size());
  for (FrameId frame = frameCount() - 1; frame >= 0; --frame)
    nextSibling[frame] = std::exchange(firstChild[parentOf(frame) + 1], frame);
  std::vector<Visit> order;
  order.reserve(frames_.size());
  for (Visit at{firstChild[0]}; at.frame != kNoFrame;) {
    order.push_back(at);
    if (const FrameId child = firstChild[at.frame + 1]; child != kNoFrame) {
      at = {child, at.depth + 1};
      continue;
    }
    while (at.depth > 0 && nextSibling[at.frame] == kNoFrame) at = {parentOf(at.frame), at.depth - 1};
    at.frame = nextSibling[at.frame];
  }
  return order;
}

}  // namespace antstick
