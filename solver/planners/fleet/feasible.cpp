#include "solver/planners/fleet/feasible.hpp"

#include <cmath>

#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/fleet/task_flow.hpp"

namespace antstick {

namespace {

/// Returns on how many places their errands lie.
Total requireDoable(const std::vector<Task>& tasks, const Instance& instance, bool mayHaveGaps = false) {
  const Map map = instance.map();
  std::vector<bool> places(map.placeCount());
  for (const Task& task : tasks) {
    const auto refuse = [&](const std::string& why) {
      throw Error("task " + std::to_string(task.number) + " " + why);
    };
    if (task.errands.empty() && !mayHaveGaps) refuse("has no errand");
    if (task.load < 0 || task.load > instance.capacity)
      refuse("has a load of " + grouped(task.load) + ", but an agent can carry " +
             grouped(instance.capacity));
    if (task.release < 0 || task.release > limits::kSteps)
      refuse("is not released within " + counted(limits::kSteps, "step"));
    if (task.agent < kNoAgent || task.agent >= instance.agentCount())
      refuse("is dealt to an agent that the fleet lacks");
    for (const Cell cell : task.errands) {
      if (!map.isFree(cell)) refuse("has an errand on " + map.nameOf(cell) + ", which is not free");
      places[map.indexOf(cell)] = true;
    }
  }
  return std::ranges::count(places, true);
}

void requireSoundRules(const Graph& graph, const Instance& instance, const Options& options) {
  const Supply& supply = instance.supply;
  if (instance.starts.empty()) throw Error("a fleet needs at least one agent");
  if (instance.turns && graph.degree() != 4)
    throw Error("agents can turn only on a grid with 4-connected moves");
  if (instance.capacity < 1 || instance.capacity > limits::kLoad)
    throw Error("the capacity must be from 1 to " + grouped(limits::kLoad));
  if (instance.handover < 0 && instance.handover) throw Error("a handover cannot take fewer than 0 steps");
  if (instance.handover > limits::kHandoverSteps)
    throw Error("a handover takes at most " + counted(limits::kHandoverSteps, "step"));
  const auto isPositive = [](double number) { return std::isfinite(number) && number > 0; };
  if (!isPositive(supply.ahead) || !isPositive(supply.rate.value_or(1)) ||
      !isPositive(options.stepTime.value_or(1)))
    throw Error("the rate of tasks, the number known ahead and the step time must be above 0");
  if (supply.list && (supply.rule == Supply::Rule::Listed || supply.rule == Supply::Rule::Drawn))
    throw Error("this supply of tasks takes no list");
  if (supply.rule != Supply::Rule::Drawn && (supply.rate || !supply.stations.empty()))
    throw Error("only tasks that are drawn have a rate and stations");
  if (supply.rule == Supply::Rule::Listed) return;
  if (supply.rule != Supply::Rule::Drawn &&
      (!supply.list || std::ranges::all_of(*supply.list, &std::vector<Cell>::empty, &Task::errands)))
    throw Error("the list of tasks is empty");
  if (supply.rule == Supply::Rule::Dealt && supply.wraps &&
      std::ranges::any_of(*supply.list, &std::vector<Cell>::empty, &Task::errands))
    throw Error("a list of tasks that wraps cannot have gaps");
}

}  // namespace

void requireFeasibleFleet(const Graph& graph, const Instance& instance, const Options& options) {
  requireSoundRules(graph, instance, options);
  const Supply& supply = instance.supply;
  const bool isListed = supply.rule == Supply::Rule::Listed;
  // These are the tasks that a run has had so far.
  if (!isListed) requireDoable(instance.tasks, instance);
  const bool isDrawn = supply.rule == Supply::Rule::Drawn;
  const std::vector<Task> round{{.errands = isDrawn ? stationsOf(instance) : std::vector<Cell>()}};
  if (isDrawn && round[0].errands.size() < 2) throw Error("tasks need at least two stations to go between");
  const Total places = requireDoable(isDrawn    ? round
                                     : isListed ? instance.tasks
                                                : *supply.list,
                                     instance, supply.rule == Supply::Rule::Dealt);

  const Total agents = instance.agentCount();
  const Total steps = stepsFor(instance, options)
                          .value_or(isListed && !instance.tasks.empty()
                                        ? std::ranges::max(instance.tasks, {}, &Task::release).release
                                        : 0);
  if (steps < 0 || steps > limits::kSteps)
    throw Error("a run has from 0 to " + counted(limits::kSteps, "step"));
  if (agents * steps > limits::kPlanCells)
    throw Error(counted(agents, "agent") + " for " + counted(steps, "step") + " pass the limit of " +
                grouped(limits::kPlanCells) + " agent-steps. At most " +
                counted(limits::kPlanCells / agents, "step") + " would fit");
  if (!isListed && (supply.rate ? *supply.rate * static_cast<double>(steps)
                                : supply.ahead * static_cast<double>(agents)) > limits::kErrands / 2.0)
    throw Error("the run would pass the limit of " + counted(limits::kErrands, "errand") +
                ". Take fewer tasks or steps");
  if (std::min<Total>(agents, places) * graph.nodeCount() > limits::kGoalCells)
    throw Error("a fleet keeps a table of the map for each place that an agent heads for, and " +
                counted(agents, "agent") + " pass the limit of 3 GiB. At most " +
                grouped(limits::kGoalCells / graph.nodeCount()) + " would fit on this map");
}

}  // namespace antstick
