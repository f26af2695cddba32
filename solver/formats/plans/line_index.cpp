#include "solver/formats/plans/line_index.hpp"

#include <algorithm>
#include <utility>

namespace antstick {

void LineIndex::note(AgentId agent, Step step, int line) {
  if (agent >= countOf(byAgent_)) byAgent_.resize(agent + 1);
  std::vector<Stretch>& stretches = agent == kNoAgent ? shared_ : byAgent_[agent];
  if (!stretches.empty() && step == stretches.back().last + 1) {
    Stretch& open = stretches.back();
    if (open.first == open.last) open.stride = line - open.line;
    if (line == open.line + Total{open.stride} * (step - open.first)) {
      open.last = step;
      return;
    }
  }
  stretches.push_back({step, step, line, 0});
}

int LineIndex::lineOf(AgentId agent, Step step) const {
  const std::vector<Stretch>& stretches =
      agent < countOf(byAgent_) && !byAgent_[agent].empty() ? byAgent_[agent] : shared_;
  const auto after = std::ranges::upper_bound(stretches, step, {}, &Stretch::first);
  if (after == stretches.begin()) return 0;
  const Stretch& stretch = *std::prev(after);
  return stretch.line + stretch.stride * (std::min(step, stretch.last) - stretch.first);
}

void LineIndex::renumber(const std::vector<AgentId>& formerly) {
  const auto before = std::exchange(byAgent_, {});
  for (const AgentId agent : formerly)
    byAgent_.push_back(agent >= 0 && agent < countOf(before) ? before[agent] : std::vector<Stretch>());
}

}  // namespace antstick
