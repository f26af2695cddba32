#pragma once

#include "solver/control/watch.hpp"
#include "solver/model/run.hpp"
#include "solver/paths/earshot.hpp"

namespace antstick {

/// Who has heard of whom, in a run whose agents act alone. Of any other run it must not be asked.
class Hearing {
 public:
  Hearing() = default;
  Hearing(const Run& run, const Watch& watch);

  const Earshot& at(Step step) const { return steps_[std::min(step, countOf(steps_) - 1)]; }
  /// The agent itself is among them.
  std::vector<AgentId> groupOf(AgentId agent, Step step) const;
  /// The goals that an agent knows to be claimed, its own included. Sorted.
  std::vector<Cell> claimsHeardBy(AgentId agent, Step step) const;

 private:
  struct Claim {
    Step step;
    AgentId agent;
    Cell goal;
  };

  std::vector<Earshot> steps_;
  std::vector<Claim> claims_;
};

}  // namespace antstick
