#include "solver/formats/instances/tasks.hpp"

#include <set>

#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/instances/own_agents.hpp"
#include "solver/formats/roadmaps/tables.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {

namespace {

Cell placeOf(Scenario::Endpoint errand, const Scenario& tasks, const NamedMap& map) {
  const auto fail = [&](const std::string& cause) {
    return Error(tasks.taskFile, errand.line, baseName(map.name) + cause);
  };
  const Roadmap* roadmap = map.grid->roadmap();
  if (tasks.naming == Scenario::Naming::Stations) {
    if (errand.x < countOf(map.stations)) return map.stations[errand.x];
    throw fail(" has no endpoint " + std::to_string(errand.x) + ". It marks " +
               grouped(countOf(map.stations)) + " with 'e', numbered from 0");
  }
  if (tasks.naming != Scenario::Naming::Names) {
    if (roadmap != nullptr) throw fail(" is a roadmap, so the tasks need the column vertex");
    return {errand.x, errand.y};
  }
  if (roadmap == nullptr) throw fail(" is a grid, so the tasks need the columns x and y");
  if (const auto vertex = findVertex(*roadmap, tasks.names[errand.x])) return Roadmap::cellOf(*vertex);
  throw fail(" has no vertex " + excerpt(tasks.names[errand.x]));
}

void requireDoableRows(const Instance& instance, const Scenario& scenario) {
  auto row = scenario.errands.begin();
  for (const Task& task : scenario.errands.empty() ? std::span<const Task>() : scenario.tasks) {
    const auto fail = [&](const std::string& cause) {
      return Error(scenario.taskFile, row->line, "task " + std::to_string(task.number) + cause);
    };
    if (task.load > instance.capacity)
      throw fail(" has a load of " + grouped(task.load) + ", but the capacity of an agent is " +
                 grouped(instance.capacity));
    for (const Cell cell : task.errands) {
      if (!instance.map().isFree(cell))
        throw fail(" has an errand on " + toString(cell) +
                   (instance.map().contains(cell) ? ", which is a wall" : ", which is off the map"));
      ++row;
    }
  }
}

std::vector<Cell> goalsAsStations(const Instance& instance, const Scenario& scenario) {
  std::set<Cell> stations;
  for (const auto& [x, y, line] : scenario.goals) {
    if (!instance.grid->contains(x, y) || !instance.map().isFree({x, y}))
      throw Error(scenario.name, line,
                  "the goal (" + std::to_string(x) + ", " + std::to_string(y) +
                      ") is a station of the fleet, but it is not free");
    stations.emplace(x, y);
  }
  return {stations.begin(), stations.end()};
}

}  // namespace

Scenario withTasks(const NamedMap& map, const Scenario& agents, const Scenario& tasks) {
  if (tasks.tasks.empty()) throw Error(tasks.name, "this file holds no tasks");
  Scenario joined = placedOn(map, agents);
  std::tie(joined.tasks, joined.taskFile, joined.errands, joined.supply) =
      std::tie(tasks.tasks, tasks.taskFile, tasks.errands, tasks.supply);
  auto errand = tasks.errands.begin();
  for (Task& task : joined.tasks) {
    for (Cell& cell : task.errands) cell = placeOf(*errand++, tasks, map);
  }
  if (joined.name == map.name || joined.name == agents.taskFile) joined.name = tasks.name;
  std::ranges::copy(tasks.doubts, std::back_inserter(joined.doubts));
  std::ranges::copy(tasks.fleetDoubts, std::back_inserter(joined.fleetDoubts));
  return joined;
}

Scenario ownAgentsFor(const NamedMap& map, const Scenario& tasks, std::optional<int> count) {
  if (auto marked = agentsFor(map, {})) return *marked;
  if (count > 0) return *agentsFor(map, {.scatter = count});
  throw Error(tasks.name, "this file holds tasks, and " + baseName(map.name) +
                              " marks no starts. Pass --scatter N, or a scenario and --tasks");
}

Setup fittedToTasks(Setup setup, const Scenario& scenario) {
  setup.mode = Mode::Lifelong;
  if (scenario.turns) setup.connectivity = Connectivity::Four;
  for (const Task& task : scenario.tasks) setup.capacity = std::max(setup.capacity, task.load);
  return setup;
}

void supplyTasks(Instance& instance, const Scenario& scenario, const Setup& setup) {
  instance.turns = setup.turns.value_or(scenario.turns && instance.connectivity == Connectivity::Four);
  instance.capacity = setup.capacity;
  instance.handover = setup.handover;
  Supply& supply = instance.supply = scenario.supply;
  requireDoableRows(instance, scenario);
  if (!scenario.hasTasks()) {
    supply = {.rule = Supply::Rule::Drawn,
              .rate = setup.rate,
              .stations = scenario.stations ? *scenario.stations : goalsAsStations(instance, scenario)};
    if (supply.stations.size() < 2) supply.stations.clear();
  } else if (supply.rule == Supply::Rule::Listed) {
    instance.tasks = scenario.tasks;
  } else if (!supply.list) {
    supply.list = std::make_shared<const std::vector<Task>>(scenario.tasks);
  }
}

}  // namespace antstick
