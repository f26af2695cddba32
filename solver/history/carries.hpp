#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "solver/model/plan.hpp"
#include "solver/model/route.hpp"

namespace antstick {

/// What one agent carries after the exchanges of each step. It keeps a bit per move and an entry per
/// exchange.
class Carries {
 public:
  /// The agent sets out with `route`.
  Carries(const Path& path, RouteId route);

  /// The last step at which anything happens to the agent.
  Step lastStep() const { return lastStep_; }
  void extendTo(Step step) { lastStep_ = std::max(lastStep_, step); }

  /// Steps must not fall from call to call.
  void change(Step step, Carry carry);
  /// `step` must not lie before the last change.
  Carry latest(Step step) const { return at(changes_.back(), step); }
  /// Call it after the last change, and before `after`.
  void seal();

  Carry after(Step step) const {
    if (step >= lastStep_) return last_;
    const Turn* change = &changes_[blockOf(step).change];
    while ((change + 1)->step <= step) ++change;
    return at(*change, step);
  }
  /// `after` reads twice from far away, and the second place depends on the first. A loop over many agents
  /// asks for each a few agents ahead.
  void prefetchFirst(Step step) const {
    if (step < lastStep_) __builtin_prefetch(&blockOf(step));
  }
  void prefetchSecond(Step step) const {
    if (step < lastStep_) __builtin_prefetch(&changes_[blockOf(step).change]);
  }

 private:
  static constexpr int kBlockSteps = 64;

  struct Block {
    /// Whether it moves on arriving at each step.
    std::uint64_t moved = 0;
    int movesBefore = 0;
    /// The one in force at its first step.
    int change = 0;
  };
  struct Turn {
    Step step;
    RouteId route;
    /// `Carry::next`, less the agent's moves so far.
    int offset;
  };

  const Block& blockOf(Step step) const {
    return blocks_[std::min(step / kBlockSteps, countOf(blocks_) - 1)];
  }
  int movesUpTo(Step step) const {
    const int bit = step / kBlockSteps < countOf(blocks_) ? step % kBlockSteps : kBlockSteps - 1;
    return blockOf(step).movesBefore + std::popcount(blockOf(step).moved << (kBlockSteps - 1 - bit));
  }
  Carry at(const Turn& change, Step step) const { return {change.route, change.offset + movesUpTo(step)}; }

  std::vector<Block> blocks_;
  std::vector<Turn> changes_;
  Step lastStep_;
  Carry last_;
};

}  // namespace antstick
