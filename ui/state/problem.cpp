#include "ui/state/problem.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "solver/model/figures.hpp"

namespace antstick::ui {

Problem Problem::of(const Instance& instance, const Options& options) {
  Problem problem{.map = {instance.mapName, instance.grid},
                  .scenario = std::make_shared<const Scenario>(scenarioOf(instance)),
                  .options = options};
  problem.setup =
      problem.withAllPieces({.mode = solvableMode(instance.mode), .connectivity = instance.connectivity});
  return problem;
}

Instance Problem::solvable(Instance instance) {
  if (instance.goals.empty() && !instance.starts.empty())
    throw Error("this plan's goals are unknown, so there is nothing to solve. Open its scenario too");
  instance.mode = solvableMode(instance.mode);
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

Options Problem::rivalOptions(const Options& former) const {
  Options rival = options;
  rival.assignment = former.assignment;
  rival.planner = former.planner;
  rival.router = former.router;
  return &methodFor(setup.mode, rival) == &methodFor(setup.mode, options) ? rivalOptions() : rival;
}

Setup Problem::withAllPieces(const Setup& wanted) const {
  return {.mode = wanted.mode,
          .connectivity = wanted.connectivity,
          .agents = wanted.mode == Mode::Cmapf ? std::optional(countOf(scenario->starts)) : std::nullopt};
}

Instance Problem::instanceOrMap() const {
  try {
    return instance();
  } catch (const Error&) {
    return Problem{.map = map, .setup = setup}.instance();
  }
}

Instance Problem::instance() const {
  if (scenario) return makeInstance(map, *scenario, setup);
  return {.grid = map.grid,
          .mode = setup.mode,
          .connectivity = setup.connectivity,
          .mapName = baseName(map.name)};
}

}  // namespace antstick::ui
