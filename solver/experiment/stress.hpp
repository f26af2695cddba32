#pragma once

#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// The delays of one trial: those of the first, with the seed counted on.
inline Delays trialOf(Delays first, int trial) {
  first.seed += trial;
  return first;
}

/// The makespan of each trial, in which `changes` befall the run too. The result does not depend on
/// `threads`.
std::vector<Step> makespansUnder(const Run& run, std::span<const Change> changes, Delays first, int trials,
                                 int threads, Watch& watch);

/// What it costs to hold one agent as it sets off.
struct DelayCost {
  Hold hold;
  Step makespan = 0;
  Total sumOfCosts = 0;
};

/// Tries a hold of ten steps on each of the 40 agents that arrive last, and gives the costliest five, by
/// makespan and then by sum of costs.
std::vector<DelayCost> costliestDelays(const Run& run, int threads, Watch& watch);

}  // namespace antstick
