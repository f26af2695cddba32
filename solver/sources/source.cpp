#include "solver/sources/source.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "solver/model/limits.hpp"

namespace antstick {

SolveSource SolveSource::of(const Instance& instance, const Options& options,
                            std::optional<UserSolver> solver) {
  SolveSource source{.map = {instance.mapName, instance.grid},
                     .scenario = std::make_shared<const Scenario>(scenarioOf(instance)),
                     .options = options,
                     .solver = std::move(solver)};
  source.setup = source.withAllPieces({.mode = instance.mode,
                                       .connectivity = instance.connectivity,
                                       .capacity = instance.capacity,
                                       .handover = instance.handover,
                                       .rate = instance.supply.rate});
  return source;
}

SolveSource SolveSource::ofTasksIn(const Run& run) {
  Instance instance = run.instance;
  const int agents = instance.agentCount();
  std::vector<Task> list;
  Supply supply{.rule = Supply::Rule::Pool, .wraps = false, .ahead = 1};
  const auto isOnMap = [&](const Task& task) {
    return !task.errands.empty() &&
           std::ranges::all_of(task.errands, [&](Cell cell) { return instance.map().isFree(cell); });
  };
  if (std::ranges::any_of(instance.tasks,
                          [](const Task& task) { return task.release > 0 || task.errands.size() > 1; })) {
    std::ranges::copy_if(instance.tasks, std::back_inserter(list), isOnMap);
    supply.ahead = (static_cast<double>(std::ranges::count(list, 0, &Task::release)) + 0.5) / agents;
  } else {
    // Each agent has its own errands, in the order in which the plan sends it there.
    supply.rule = Supply::Rule::Dealt;
    std::vector<std::size_t> dealt(agents);
    for (const Duty& duty : run.taskLog) {
      const Task task{.errands = {duty.cell}};
      const std::size_t round = dealt[duty.agent];
      if (!isOnMap(task) || (round + 1) * agents > limits::kErrands) continue;
      list.resize(std::max(list.size(), ++dealt[duty.agent] * agents));
      list[round * agents + duty.agent] = task;
    }
  }
  instance.tasks.clear();
  if (!list.empty()) {
    supply.list = std::make_shared<const std::vector<Task>>(std::move(list));
    instance.supply = supply;
  }
  return of(instance, {.steps = run.plan.lastStep() / run.details().ticksPerAction});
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
  Setup all = wanted;
  all.agents = rulesOf(wanted.mode).hasTours() ? std::optional(countOf(scenario->starts)) : std::nullopt;
  all.goals.reset();
  all.startOnGoals = false;
  return all;
}

}  // namespace antstick
