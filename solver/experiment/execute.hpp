#pragma once

#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// A plan as it is carried out. A move or a turn is an action.
struct Execution {
  /// The step at which an action was planned, and the one at which it happens.
  struct Action {
    Step planned = 0;
    Step actual = 0;
  };

  /// Per agent, in order.
  std::vector<std::vector<Action>> actions;

  /// When an agent has got as far as it was to be at a planned step.
  Step lateStepOf(AgentId agent, Step planned) const;

  /// Stretches what an agent has at each planned step, such as its cell, to the actual steps.
  template <class Value>
  std::vector<Value> stretched(AgentId agent, const std::vector<Value>& planned) const {
    std::vector<Value> actual{planned.front()};
    for (const Action& action : actions[agent]) {
      actual.resize(action.actual + 1, actual.back());
      actual.push_back(planned[action.planned + 1]);
    }
    // What follows the last action is as late as that.
    const Step rest = countOf(planned) - (actions[agent].empty() ? 1 : actions[agent].back().planned + 2);
    actual.resize(actual.size() + rest, actual.back());
    return actual;
  }
};

/// Carries out a valid plan in order (Hönig et al. 2016): each agent keeps its cells, and each cell its order
/// of visitors. An action happens at the first step that is not before its planned one, that no change
/// forbids, and at which the cell's previous visitor is out or moves out. Of two diagonal moves that would
/// cross, the one planned later waits. Throws `Error` if an agent meets a block that lasts for ever.
Execution execute(const Run& run, std::span<const Change> changes, Watch& watch);

}  // namespace antstick
