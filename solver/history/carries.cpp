#include "solver/history/carries.hpp"

namespace antstick {

Carries::Carries(const Path& path, RouteId route)
    : blocks_((path.size() - 1) / kBlockSteps + 1),
      changes_{{0, route, Carry().next}},
      lastStep_(countOf(path) - 1) {
  for (Step step = 1; step <= lastStep_; ++step)
    blocks_[step / kBlockSteps].moved |= std::uint64_t{path[step] != path[step - 1]} << (step % kBlockSteps);
  for (std::size_t i = 1; i < blocks_.size(); ++i)
    blocks_[i].movesBefore = blocks_[i - 1].movesBefore + std::popcount(blocks_[i - 1].moved);
}

void Carries::change(Step step, Carry carry) {
  extendTo(step);
  if (changes_.back().step == step) changes_.pop_back();
  changes_.push_back({step, carry.route, carry.next - movesUpTo(step)});
}

void Carries::seal() {
  last_ = latest(lastStep_);
  changes_.push_back({kNever, 0, 0});
  changes_.shrink_to_fit();
  for (int block = 0, change = 0; block < countOf(blocks_); ++block) {
    while (changes_[change + 1].step <= block * kBlockSteps) ++change;
    blocks_[block].change = change;
  }
}

}  // namespace antstick
