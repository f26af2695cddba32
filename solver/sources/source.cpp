#include "solver/sources/source.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "solver/planners/methods.hpp"

namespace antstick {

SolveSource SolveSource::of(const Instance& instance, const Options& options,
                            std::optional<UserSolver> solver) {
  SolveSource source{.map = {instance.mapName, instance.grid},
                     .scenario = std::make_shared<const Scenario>(scenarioOf(instance)),
                     .options = options,
                     .solver = std::move(solver)};
  source.setup =
      source.withAllPieces({.mode = solvableMode(instance.mode), .connectivity = instance.connectivity});
  return source;
}

Instance SolveSource::instance() const {
  if (scenario) return makeInstance(map, *scenario, setup);
  return {.grid = map.grid,
          .mode = setup.mode,
          .connectivity = Map(*map.grid, setup.connectivity).connectivity(),
          .mapName = baseName(map.name)};
}

UserSolver SolveSource::solverOnItsFiles() const {
  UserSolver knowing = *solver;
  if (scenario && knowing.originals == InstanceFiles())
    knowing.originals = {pathFromUtf8(map.name), pathFromUtf8(scenario->name)};
  return knowing;
}

Setup SolveSource::withAllPieces(const Setup& wanted) const {
  return {
      .mode = wanted.mode,
      .connectivity = wanted.connectivity,
      .agents = rulesOf(wanted.mode).hasTours() ? std::optional(countOf(scenario->starts)) : std::nullopt};
}

}  // namespace antstick
