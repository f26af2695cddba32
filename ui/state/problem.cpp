#include "ui/state/problem.hpp"

#include "solver/io/find_files.hpp"

namespace antstick::ui {

Problem Problem::of(const Instance& instance, const Options& options) {
  return {.map = {instance.mapName, instance.grid},
          .scenario = std::make_shared<const Scenario>(scenarioOf(instance)),
          .setup = {.mode = instance.mode, .connectivity = instance.connectivity},
          .options = options};
}

Options Problem::rivalOptions() const {
  Options rival = options;
  rival.assignment = options.assignment == Assignment::Given ? Assignment::Sum : Assignment::Given;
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
