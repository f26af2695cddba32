#include "solver/formats/plans/import_plan.hpp"

#include "solver/check/verdict.hpp"
#include "solver/control/watch.hpp"
#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/plans/endpoints.hpp"
#include "solver/formats/plans/orientation.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

Mode chooseMode(PlanFile& file, const Scenario* scenario, const Reading& reading) {
  if (!file.mode && scenario != nullptr && scenario->mode == Mode::Amapf) {
    file.mode = Mode::Amapf;
    file.modeSource = scenario->potentialGoals.empty() ? "the TSWAP instance" : "potentialGoals";
  }
  const Mode mode = reading.mode.value_or(file.mode.value_or(Mode::Mapf));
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
  if (run.imported->tasks.empty())
    compare(file.sumOfCosts, "the sum of costs", run.metrics.sumOfCosts,
            file.format == &kResultFormat ? run.metrics.sumOfCosts : listedSteps);
}

void checkMap(const PlanFile& file, Run& run) {
  std::vector<std::string>& warnings = run.imported->warnings;
  if (!file.mapName.empty() && baseName(file.mapName) != run.instance.mapName) {
    warnings.push_back("The plan was made for " + excerpt(baseName(file.mapName)) + ", not for " +
                       excerpt(run.instance.mapName) + ".");
  }
  const auto blocked = std::ranges::count(run.events, Verdict::Blocked, &Event::verdict);
  if (blocked > 3 && (blocked * 20 > run.metrics.distance || blocked * 2 > limits::kViolations)) {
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
      has(Verdict::Start))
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
    if (!run.imported->tasks.empty() || !(holds(Mode::Amapf) || holds(Mode::Cmapf))) return std::nullopt;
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

}  // namespace

Imported importPlan(PlanFile file, const NamedMap& map, const Scenario* scenario, const Reading& reading,
                    const std::stop_token& stop) {
  const std::string name = file.details.fileName;
  if (file.relative && scenario == nullptr) {
    throw ScenarioMissing(name, "this format has no starts, so it needs its scenario" +
                                    (file.scenarioName.empty() ? "" : ", " + excerpt(file.scenarioName)));
  }
  Imported result{.reading = reading, .choices = file.choices};
  result.reading.format = file.format;
  result.reading.choice = file.choice;
  if (scenario != nullptr) {
    matchAgents(file, *scenario);
    requireRowsOnMap(*scenario, file.plan.agentCount(), map);
    if (const auto mismatch = sizeMismatch(map, *scenario)) file.details.warnings.push_back(*mismatch + ".");
  }
  file.details.notes.insert(file.details.notes.begin(), "The format is " + file.details.format + ".");
  orient(file, *map.grid, scenario, result.reading);
  const Mode mode = chooseMode(file, scenario, reading);
  result.reading.mode = mode;
  result.reading.connectivity = reading.connectivity.value_or(file.connectivity.value_or(Connectivity::Four));

  Per<Mode, std::vector<Cell>> goals;
  for (const Mode each : valuesOf<Mode>()) goals[each] = goalsFor(file, scenario, each);
  // Agents that vanish can share a goal.
  if (const auto repeated =
          reading.vanishAtGoal ? std::nullopt : repeatedGoal(file, scenario, goals[Mode::Amapf])) {
    if (mode == Mode::Amapf) throw Error(*repeated);
    goals[Mode::Amapf].clear();
  }
  std::ranges::move(endpointDoubts(file, scenario, mode), std::back_inserter(file.details.warnings));
  if (!allOnMap(goals[mode], *map.grid))
    throw Error(name, "some goals lie off " + baseName(map.name) + ", so the plan belongs to another map");
  if (goals[mode].empty())
    file.details.notes.emplace_back("The goals are unknown, so only the moves are judged.");
  if (scenario != nullptr && mode == Mode::Cmapf && file.details.tasks.empty() &&
      goals[mode].size() < scenario->goals.size()) {
    file.details.warnings.push_back("The plan takes on only " + grouped(countOf(goals[mode])) +
                                    " of the scenario's " + counted(countOf(scenario->goals), "goal") + ".");
  }

  auto run = std::make_shared<Run>(
      Run{.instance = {map.grid, startsFor(file, scenario, mode), goals[mode], mode,
                       *result.reading.connectivity, baseName(map.name),
                       baseName(scenario != nullptr ? scenario->name : name), reading.vanishAtGoal}});
  run->plan = std::move(file.plan);
  run->imported = std::move(file.details);
  run->imported->fileName = baseName(name);
  const Watch watch(stop);
  judgeImported(*run, [&](Step) { watch.check(); });
  checkMap(file, *run);
  checkClaims(file, *run);
  result.cure = findCure(goals, *run, reading, watch);
  result.run = std::move(run);
  return result;
}

std::optional<std::filesystem::path> findScenarioOf(const PlanFile& file, const NamedMap& map) {
  if (!file.relative || file.scenarioName.empty()) return std::nullopt;
  const std::filesystem::path name = pathFromUtf8(baseName(file.scenarioName));
  for (const auto& path : findScenarios(pathFromUtf8(map.name))) {
    if (path.filename() == name) return path;
  }
  return findMapNamed(pathFromUtf8(file.details.fileName), file.scenarioName);
}

}  // namespace antstick
