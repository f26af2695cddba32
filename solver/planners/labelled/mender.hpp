#pragma once

#include <optional>
#include <vector>

#include "solver/planners/labelled/sipp.hpp"

namespace antstick {

/// New walks for a few agents.
struct Mend {
  std::vector<AgentId> agents;
  std::vector<Walk> walks;
  /// By how much it lowered the sum of costs where it was found.
  Total gain = 0;
};

/// A copy of the plan, on which one thread looks for mends: it takes a few agents out that are in each
/// other's way, and plans them again one after another (Li et al. 2021).
class Mender {
 public:
  Mender(const Puzzle& puzzle, std::vector<Walk> walks, std::uint64_t seed, const Watch& watch);

  /// Tries once, and leaves the plan as it is.
  std::optional<Mend> propose();
  /// Does nothing if the plan has changed so that the mend no longer fits, or would cost more. Returns
  /// whether it was made.
  bool apply(const Mend& mend);

  const std::vector<Walk>& walks() const { return walks_; }
  Total cost() const { return cost_; }
  Total work() const { return sipp_.work() + work_; }

 private:
  AgentId drawLateAgent();
  std::vector<AgentId> neighbourhoodOf(AgentId late, int size);
  template <class Enlist>
  void hurry(AgentId agent, Enlist enlist);
  Step delayOf(AgentId agent) const { return costOf(walks_[agent]) - puzzle_.distanceOf(agent); }
  void takeOut(std::span<const AgentId> agents);
  void putBack(std::span<const AgentId> agents);

  const Puzzle& puzzle_;
  std::vector<Walk> walks_;
  Total cost_;
  Random random_;
  Timetable timetable_;
  Sipp sipp_;
  Total work_ = 0;
};

}  // namespace antstick
