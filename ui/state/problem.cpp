#include "ui/state/problem.hpp"

#include "solver/io/find_files.hpp"

namespace antstick::ui {

Problem Problem::of(const Instance& instance, const Options& options) {
  return {
      .map = {instance.mapName, instance.grid},
      .scenario = std::make_shared<const Scenario>(scenarioOf(instance)),
      .setup = {.mode = instance.mode == Mode::Mapf ? Mode::Amapf : instance.mode,
                .connectivity = instance.connectivity,
                .agents = instance.mode == Mode::Cmapf ? std::optional(instance.agentCount()) : std::nullopt},
      .options = options};
}

Instance Problem::solvable(Instance instance) {
  if (instance.goals.empty() && !instance.starts.empty())
    throw Error("this plan's goals are unknown, so there is nothing to solve. Open its scenario too");
  if (instance.mode == Mode::Mapf) instance.mode = Mode::Amapf;
  instance.vanishAtGoal = false;
  return instance;
}

Options Problem::rivalOptions() const {
  Options rival = options;
  if (setup.mode == Mode::Cmapf) {
    rival.router = options.router == Router::Greedy ? Router::Hybrid : Router::Greedy;
  } else {
    rival.planner = Planner::Ants;
    rival.assignment = options.assignment == Assignment::Given && options.planner == Planner::Ants
                           ? Assignment::Sum
                           : Assignment::Given;
  }
  return rival;
}

Instance Problem::instance() const {
  if (scenario) return makeInstance(map, *scenario, setup);
  return {.grid = map.grid,
          .mode = setup.mode,
          .connectivity = setup.connectivity,
          .mapName = baseName(map.name)};
}

}  // namespace antstick::ui
