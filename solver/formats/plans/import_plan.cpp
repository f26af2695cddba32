#include "solver/formats/plans/import_plan.hpp"

#include <set>

#include "solver/check/verdict.hpp"
#include "solver/control/watch.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/plans/endpoints.hpp"
#include "solver/formats/plans/headings.hpp"
#include "solver/formats/plans/orientation.hpp"
#include "solver/formats/plans/snapshots.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

Mode chooseMode(PlanFile& file, const Scenario* scenario, const Reading& reading) {
  if (scenario != nullptr) {
    // With a scenario's goals at hand, only real tasks make a run lifelong.
    if (file.modeIsHabit ||
        (file.mode == Mode::Lifelong && !file.taskLog.empty() && tasksAreGoals(file, *scenario)))
      file.mode.reset();
    if (hasTrespasser(file.plan, *scenario)) {
      file.mode = Mode::Mapf;
      file.modeSource = "potentialGoals, which differ between the agents";
    } else if (scenario->mode && !file.mode) {
      file.mode = scenario->mode;
      file.modeSource = scenario->mode == Mode::Amapf ? "potentialGoals" : baseName(scenario->name);
    }
  }
  const Mode mode = reading.mode.value_or(file.mode.value_or(kTheirMode));
  file.details.notes.push_back("It is judged as " + std::string(titleOf(mode)) +
                               (reading.mode ? ", as asked."
                                : file.mode  ? ", because of " + file.modeSource + "."
                                             : ", since the file implies no other mode."));
  return mode;
}

void checkClaims(const PlanFile& file, Run& run) {
  const auto compare = [&](std::optional<Total> claimed, const char* what, Total measured, Total alsoFair) {
    if (!claimed || claimed == measured || claimed == alsoFair) return;
    run.imported->warnings.push_back(std::string("The file gives ") + what + " as " + grouped(*claimed) +
                                     ", but the plan has " + grouped(measured) + ".");
  };
  // Some solvers count the waits at the end of a path.
  Total listedSteps = 0;
  for (const Path& path : run.plan.paths) listedSteps += countOf(path) - 1;
  compare(file.agents, "the agents", run.plan.agentCount(), run.plan.agentCount());
  compare(file.makespan, "the makespan", run.metrics.makespan, run.plan.lastStep());
  if (!run.isLifelong())
    compare(file.sumOfCosts, "the sum of costs", run.metrics.sumOfCosts,
            file.format == &kResultFormat ? run.metrics.sumOfCosts : listedSteps);
}

/// A task that the problem does not set is left without errands, so that finishing it is a violation.
void holdTasksToTheProblem(PlanFile& file, const Scenario* scenario) {
  if (scenario == nullptr || scenario->tasks.empty()) return;
  std::set<std::vector<Cell>> set;
  for (const Task& task : scenario->tasks) set.insert(task.errands);
  int strangers = 0;
  for (Task& task : file.tasks) {
    if (set.contains(task.errands)) continue;
    task.errands.clear();
    ++strangers;
  }
  if (strangers == 0) return;
  file.details.warnings.push_back(counted(strangers, "task") + " of the plan's " +
                                  grouped(countOf(file.tasks)) + (strangers == 1 ? " is" : " are") +
                                  " not among those of " + baseName(scenario->name) + ".");
  file.details.tasksFinished = static_cast<int>(std::ranges::count_if(file.taskLog, [&](const Duty& duty) {
    return duty.finishesTask() && !file.tasks[duty.task].errands.empty();
  }));
}

void checkErrands(Run& run) {
  std::vector<Duty> log = run.taskLog;
  std::erase_if(log, [&](const Duty& duty) { return isOfNoTask(duty, run.instance); });
  const std::vector<Violation> faults = checkTasks(run.instance, run.plan, log);
  if (faults.empty()) return;
  run.imported->warnings.push_back("The file claims " + counted(countOf(faults), "errand") +
                                   " as done out of turn, or by an agent that is elsewhere, such as " +
                                   toString(faults[0].cell) + " by agent " +
                                   std::to_string(faults[0].agents[0]) + " at step " +
                                   std::to_string(faults[0].step) + ".");
}

/// A scenario that the plan names is used if it is found. Otherwise the verdict does not hold the plan to it.
void checkScenarioName(PlanFile& file, const Scenario* scenario) {
  const std::string named = baseName(file.scenarioName);
  if (named.empty() || (scenario != nullptr && baseName(scenario->name) == named)) return;
  if (scenario == nullptr) {
    file.details.warnings.push_back("The plan names its scenario " + excerpt(named) +
                                    ", which was not found or holds no agents, and is not used.");
  } else if (file.starts.empty() || !file.goals || !headerAgrees(file, *scenario)) {
    file.details.warnings.push_back("The plan was made for " + excerpt(named) + ", not for " +
                                    excerpt(baseName(scenario->name)) + ".");
  }
}

/// Notes where the file has each violation.
void cite(const PlanFile& file, const Reading& reading, Run& run) {
  std::set<std::pair<Step, AgentId>> places;
  for (const Violation& violation : violationsOf(run)) {
    for (const AgentId agent : violation.agents) places.emplace(violation.step, agent);
  }
  for (const auto& [step, agent] : places) {
    const int line = file.lines.lineOf(agent, step);
    if (line == 0) continue;
    const Cell cell = run.plan.at(agent, step);
    std::string written;
    if (file.spell == spellIndex) {
      written = std::to_string(run.instance.grid->indexOf(cell));
    } else if (file.spell != nullptr) {
      written = file.spell(reading.axes == Axes::RowCol ? Cell(cell.y, cell.x) : cell);
    }
    run.imported->citations.push_back(
        {step, agent, line, std::ranges::binary_search(file.pathless, agent) ? "" : written});
  }
}

void checkMap(const PlanFile& file, const NamedMap& map, Run& run) {
  std::vector<std::string>& warnings = run.imported->warnings;
  if (!file.mapName.empty() && baseName(file.mapName) != run.instance.mapName) {
    warnings.push_back("The plan was made for " + excerpt(baseName(file.mapName)) + ", not for " +
                       excerpt(run.instance.mapName) + ".");
  }
  const auto blocked = std::ranges::count(run.events, Verdict::Blocked, &Event::verdict);
  const auto isOnTree = [&](const Event& event) {
    return event.verdict != Verdict::Blocked ||
           (map.trees && map.grid->contains(event.cell) && (*map.trees)[map.grid->indexOf(event.cell)]);
  };
  if (blocked > 0 && std::ranges::all_of(run.events, isOnTree)) {
    warnings.push_back("Every wall that the plan hits is a 'T' in " + run.instance.mapName +
                       ". If its solver takes those for free cells, replace them with '.'.");
  } else if (blocked > 3 && (blocked * 20 > run.metrics.distance || blocked * 2 > limits::kViolations)) {
    warnings.push_back("The plan runs into walls " + counted(blocked, "time") +
                       ", so it probably belongs to another map.");
  }
  if (run.metrics.events[EventKind::Violation] >= limits::kViolations)
    warnings.push_back("The check ended after " + counted(limits::kViolations, "violation") + ".");
}

bool allOnMap(const std::vector<Cell>& cells, const Grid& grid) {
  return std::ranges::all_of(cells, [&](Cell cell) { return grid.contains(cell); });
}

/// Tries the one change that could explain each sort of violation found.
std::optional<Reading> findCure(const Per<Mode, std::vector<Cell>>& goals, Run& run, Reading reading,
                                const Watch& watch) {
  const auto has = [&](Verdict verdict) {
    return std::ranges::count(run.events, verdict, &Event::verdict) > 0;
  };
  if (run.metrics.events[EventKind::Violation] == 0 || has(Verdict::Edge) || has(Verdict::Blocked) ||
      has(Verdict::Start) || has(Verdict::Errand) || run.imported->ticksPerAction > 1 || run.imported->motion)
    return std::nullopt;
  Instance trial = run.instance;
  std::string changes;
  const auto note = [&](const std::string& change) {
    changes.append(changes.empty() ? "" : ", and ").append(change);
  };
  if (has(Verdict::Unfinished)) {
    const auto holds = [&](Mode mode) {
      trial.mode = mode;
      trial.goals = goals[mode];
      return !trial.goals.empty() && allOnMap(trial.goals, *trial.grid) &&
             checkGoals(trial, run.plan).empty();
    };
    if (!run.taskLog.empty() || !(holds(Mode::Amapf) || holds(Mode::Cmapf))) return std::nullopt;
    reading.mode = trial.mode;
    note("as " + std::string(titleOf(trial.mode)));
  }
  if (has(Verdict::Vertex)) {
    reading.vanishAtGoal = trial.vanishAtGoal = true;
    note("if agents vanish at their goal");
  }
  if (has(Verdict::Jump)) {
    reading.connectivity = trial.connectivity = Connectivity::Eight;
    note("with 8-connected moves");
  }
  if (!checkPlan(trial, run.plan, [&](Step) { watch.check(); }).empty()) return std::nullopt;
  run.imported->warnings.push_back("The plan would be valid " + changes + ".");
  return reading;
}

/// The file's agents are matched and its orientation is `settled`. `reading` is what was asked for.
Imported judge(PlanFile file, const NamedMap& map, const Scenario* scenario, const Reading& reading,
               const Reading& settled, const Watch& watch) {
  const std::string name = file.details.fileName;
  Imported result{{.reading = settled, .choices = file.choices}};
  result.reading.format = file.format;
  result.reading.choice = file.choice;
  orient(file, scenario, settled);
  placePathless(file, scenario);
  settleHeadings(file);
  checkScenarioName(file, scenario);
  holdTasksToTheProblem(file, scenario);
  const Mode mode = chooseMode(file, scenario, reading);
  result.reading.mode = mode;
  result.reading.connectivity =
      Map(*map.grid, reading.connectivity.value_or(file.connectivity.value_or(Connectivity::Four)))
          .connectivity();
  if (file.details.motion) result.reading.radius = file.details.motion->radius;

  Per<Mode, std::vector<Cell>> goals;
  for (const Mode each : valuesOf<Mode>()) goals[each] = goalsFor(file, scenario, each);
  if (const auto filled =
          scenario != nullptr && mode == Mode::Amapf
              ? goalsBesideSpares(file, *scenario, Map(*map.grid, *result.reading.connectivity))
              : std::nullopt) {
    goals[mode] = *filled;
    file.details.narrowsGoals = true;
    file.goals.reset();
    file.details.warnings.push_back("Agents and goals do not pair up on this map. The plan fills " +
                                    counted(countOf(*filled), "goal") +
                                    ", as under --allow-spares, and no plan fills more.");
  }
  if (scenario != nullptr && !scenario->potentialGoals.empty()) file.details.narrowsGoals = true;
  // Agents that vanish can share a goal.
  if (const auto repeated = reading.vanishAtGoal
                                ? std::nullopt
                                : repeatedGoal(file, scenario, goals[Mode::Amapf], Map(*map.grid))) {
    if (mode == Mode::Amapf) throw Error(*repeated);
    goals[Mode::Amapf].clear();
  }
  std::ranges::move(endpointDoubts(file, scenario, mode), std::back_inserter(file.details.warnings));
  if (!allOnMap(goals[mode], *map.grid))
    throw Error(name, "some goals lie off " + baseName(map.name) + ", so the plan belongs to another map" +
                          (file.usualAxes ? ", or its pairs are in the other order" : ""));
  if (goals[mode].empty() && file.taskLog.empty())
    file.details.notes.emplace_back("The goals are unknown, so only the moves are judged.");
  if (scenario != nullptr && mode == Mode::Cmapf && file.taskLog.empty() &&
      goals[mode].size() < scenario->goals.size()) {
    file.details.warnings.push_back("The plan takes on only " + grouped(countOf(goals[mode])) +
                                    " of the scenario's " + counted(countOf(scenario->goals), "goal") + ".");
  }

  auto run = std::make_shared<Run>(
      Run{.instance = {map.grid, startsFor(file, scenario, mode), goals[mode], mode,
                       *result.reading.connectivity, baseName(map.name),
                       baseName(scenario != nullptr ? scenario->name : name), reading.vanishAtGoal,
                       scenario != nullptr ? scenario->obstacles : std::vector<MovingObstacle>()}});
  run->instance.tasks = std::move(file.tasks);
  run->instance.turns = file.turns;
  run->instance.gap = reading.gap;
  run->plan = std::move(file.plan);
  run->quantities = std::move(file.quantities);
  run->taskLog = std::move(file.taskLog);
  run->imported = std::move(file.details);
  run->imported->fileName = baseName(name);
  if (const auto closeCall = judgeImported(*run, [&](Step) { watch.check(); })) {
    run->imported->warnings.push_back(
        "Agents " + std::to_string(closeCall->agents[0]) + " and " + std::to_string(closeCall->agents[1]) +
        " come nearer than a cell at step " + std::to_string(closeCall->step) +
        ". That is legal only for bodies smaller than a cell, and the file does not record their size.");
  }
  checkErrands(*run);
  cite(file, settled, *run);
  checkMap(file, map, *run);
  checkClaims(file, *run);
  result.cure = findCure(goals, *run, reading, watch);
  result.run = std::move(run);
  return result;
}

void readInContinuousTime(PlanFile& file, const NamedMap& map, const Scenario& scenario,
                          const Reading& reading) {
  if (reading.vanishAtGoal || reading.gap > 0)
    throw Error(file.details.fileName,
                "a plan in continuous time is judged by its radius, and neither with a gap nor with agents "
                "that vanish");
  file.details.motion->radius = reading.radius.value_or(Motion::kUsualRadius);
  const Scenario own = placedOn(map, *file.task);
  const auto isSame = [](Scenario::Endpoint one, Scenario::Endpoint other) {
    return one.x == other.x && one.y == other.y;
  };
  if (std::ranges::mismatch(own.starts, scenario.starts, isSame).in1 != own.starts.end() ||
      std::ranges::mismatch(own.goals, scenario.goals, isSame).in1 != own.goals.end())
    file.details.warnings.push_back("The log's own agents are not those of " + baseName(scenario.name) +
                                    ", which the verdict goes by.");
  inFile(file.details.fileName, [&] { takeSnapshots(file, *map.grid->roadmap(), scenario); });
}

bool isValidAs(const PlanFile& file, const NamedMap& map, const Scenario* scenario, const Reading& reading,
               const Reading& settled, const Watch& watch) {
  try {
    return judge(file, map, scenario, reading, settled, watch).run->metrics.events[EventKind::Violation] == 0;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

Imported importPlan(PlanFile file, const NamedMap& map, const Scenario* scenario, const Reading& reading,
                    const std::stop_token& stop) {
  if (file.relative && scenario == nullptr) {
    throw ScenarioMissing(file.details.fileName,
                          "this format has no starts, so it needs its scenario" +
                              (file.scenarioName.empty() ? "" : ", " + excerpt(file.scenarioName)));
  }
  placeOn(file, *map.grid);
  std::optional<Scenario> placed;
  if (scenario != nullptr || file.task)
    scenario = &placed.emplace(placedOn(map, scenario != nullptr ? *scenario : *file.task));
  std::vector<std::string> doubts = map.doubts;
  file.details.notes.insert(file.details.notes.begin(), "The format is " + file.details.format + ".");
  if (scenario != nullptr) {
    matchAgents(file, *scenario);
    requireRowsOnMap(*scenario, file.plan.agentCount(), map);
    doubts = doubtsOfFiles(map, *scenario);
  }
  if (file.details.motion) {
    readInContinuousTime(file, map, *scenario, reading);
  } else if (reading.radius) {
    doubts.emplace_back("this plan goes in steps, so the radius is not used");
  }
  for (const std::string& doubt : doubts) file.details.warnings.push_back("Note: " + doubt + ".");
  Reading settled = reading;
  chooseOrientation(file, *map.grid, scenario, settled);

  const Watch watch(stop);
  std::optional<Reading> cure;
  if (const auto better = betterOrientation(file, *map.grid, scenario, settled)) {
    const bool holds = isValidAs(file, map, scenario, reading, *better, watch);
    file.details.warnings.push_back((holds ? "The plan would be valid if " : "The plan fits better if ") +
                                    describeOrientation(*better) + ".");
    cure = reading;
    std::tie(cure->axes, cure->up) = std::tie(better->axes, better->up);
  }
  Imported result = judge(std::move(file), map, scenario, reading, settled, watch);
  if (!result.cure) result.cure = cure;
  return result;
}

std::optional<std::filesystem::path> findScenarioOf(const PlanFile& file, const NamedMap& map) {
  if (file.scenarioName.empty()) return std::nullopt;
  const std::filesystem::path name = pathFromUtf8(baseName(file.scenarioName));
  for (const auto& path : findScenarios(pathFromUtf8(map.name))) {
    if (path.filename() == name) return path;
  }
  return findMapNamed(pathFromUtf8(file.details.fileName), file.scenarioName);
}

}  // namespace antstick
