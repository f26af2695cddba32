#include "solver/formats/plans/endpoints.hpp"

#include <map>
#include <set>
#include <utility>

#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/components.hpp"

namespace antstick {
namespace {

std::vector<Cell> firstCells(const std::vector<Scenario::Endpoint>& endpoints, std::size_t count) {
  std::vector<Cell> cells(std::min(count, endpoints.size()));
  const auto fit = [](int coordinate) {
    return std::clamp(coordinate, -Cursor::kFurthest, Cursor::kFurthest);
  };
  for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = {fit(endpoints[i].x), fit(endpoints[i].y)};
  return cells;
}

/// Our own CMAPF plans may take only some of a scenario's goals, and may start on them.
bool isOwnTourPlan(const PlanFile& file) { return file.mode == Mode::Cmapf && file.taskLog.empty(); }

bool startsOnGoals(const PlanFile& file, const Scenario& scenario, Mode mode) {
  const std::size_t agents = file.plan.paths.size();
  return mode == Mode::Cmapf && isOwnTourPlan(file) && file.starts.size() == agents &&
         file.starts == firstCells(scenario.goals, agents) &&
         file.starts != firstCells(scenario.starts, agents);
}

/// Per agent, its own end if it may take that, or else one of its goals that nobody holds.
/// An agent whose goals are all taken, or that has none, is free to end anywhere, and gets none.
std::vector<std::optional<Cell>> chosenGoals(const Plan& plan, const Scenario& scenario) {
  std::vector<std::optional<Cell>> chosen(plan.agentCount());
  std::set<Cell> taken;
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    const Cell end = plan.paths[agent].back();
    if (std::ranges::count(scenario.potentialGoals[agent], end) > 0) taken.insert(*(chosen[agent] = end));
  }
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    const std::vector<Cell>& goals = scenario.potentialGoals[agent];
    const auto free = std::ranges::find_if(goals, [&](Cell goal) { return !taken.contains(goal); });
    if (!chosen[agent] && free != goals.end()) taken.insert(*(chosen[agent] = *free));
  }
  return chosen;
}

/// Puts the paths in the scenario's order. An agent that the plan lacks has no path.
void orderByNames(PlanFile& file, const Scenario& scenario) {
  std::map<std::string, AgentId> byName;
  for (AgentId agent = 0; agent < countOf(file.agentNames); ++agent) byName[file.agentNames[agent]] = agent;
  const std::vector<AgentId> pathless = std::exchange(file.pathless, {});
  Plan listed = std::exchange(file.plan, {});
  std::vector<AgentId> formerly;
  for (const std::string& name : scenario.agentNames) {
    const AgentId agent = formerly.emplace_back(byName.contains(name) ? byName[name] : kNoAgent);
    if (agent == kNoAgent || std::ranges::binary_search(pathless, agent))
      file.pathless.push_back(file.plan.agentCount());
    file.plan.paths.push_back(agent == kNoAgent ? Path(1) : std::move(listed.paths[agent]));
    if (!listed.headings.empty())
      file.plan.headings.push_back(agent == kNoAgent ? std::vector<Heading>(1)
                                                     : std::move(listed.headings[agent]));
  }
  for (Quantity& quantity : file.quantities) {
    auto rows = std::exchange(quantity.values, {});
    for (const AgentId agent : formerly)
      quantity.values.push_back(agent == kNoAgent ? std::vector<double>() : std::move(rows[agent]));
  }
  file.lines.renumber(formerly);
}

}  // namespace

void matchAgents(PlanFile& file, const Scenario& scenario) {
  const std::set<std::string> names(scenario.agentNames.begin(), scenario.agentNames.end());
  if (!file.agentNames.empty() && !names.empty()) {
    if (names.size() == scenario.agentNames.size() &&
        std::ranges::all_of(file.agentNames, [&](const std::string& name) { return names.contains(name); })) {
      orderByNames(file, scenario);
    } else if (file.format == &kScheduleFormat && !names.contains("")) {
      file.details.warnings.push_back("The agents' names are not those of " + baseName(scenario.name) +
                                      ", so they are paired in their order.");
    }
  }
  const int agents = file.plan.agentCount();
  const int rows = countOf(scenario.starts);
  if (agents > rows || (!scenario.isPool && agents < rows))
    throw Error(file.details.fileName, "the plan has " + counted(agents, "agent") + ", but " + scenario.name +
                                           " has " + grouped(rows));
  if (agents < rows)
    file.details.notes.push_back("It is held against the first " + grouped(agents) + " of the scenario's " +
                                 counted(rows, "row") + ".");
}

void placePathless(PlanFile& file, const Scenario* scenario) {
  if (file.pathless.empty()) return;
  const std::string who = "agent " + std::to_string(file.pathless.front());
  if (scenario == nullptr && file.starts.size() != file.plan.paths.size())
    throw ScenarioMissing(file.details.fileName,
                          who + " has no path, so only the scenario can tell where it is");
  const std::vector<Cell> starts =
      scenario != nullptr ? firstCells(scenario->starts, file.plan.paths.size()) : file.starts;
  for (const AgentId agent : file.pathless) file.plan.paths[agent] = {starts[agent]};
  file.details.warnings.push_back("The file has no path for " + who +
                                  (file.pathless.size() > 1 ? " and " + grouped(countOf(file.pathless) - 1) +
                                                                  " more, which stay on their starts."
                                                            : ", which stays on its start."));
}

bool hasTrespasser(const Plan& plan, const Scenario& scenario) {
  if (scenario.potentialGoals.empty()) return false;
  const auto chosen = chosenGoals(plan, scenario);
  const std::set<std::optional<Cell>> wanted(chosen.begin(), chosen.end());
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    if (chosen[agent] != plan.paths[agent].back() && wanted.contains(plan.paths[agent].back())) return true;
  }
  return false;
}

bool tasksAreGoals(const PlanFile& file, const Scenario& scenario) {
  const std::vector<Cell> goals = firstCells(scenario.goals, file.plan.paths.size());
  return scenario.mode != Mode::Lifelong && goals.size() == file.plan.paths.size() &&
         std::ranges::all_of(file.taskLog, [&](const Duty& duty) { return duty.cell == goals[duty.agent]; });
}

void requireRowsOnMap(const Scenario& scenario, int rows, const NamedMap& map) {
  for (int row = 0; row < rows; ++row) {
    for (const auto& [role, column] : {std::pair{"start", &scenario.starts}, {"goal", &scenario.goals}}) {
      if (row >= countOf(*column)) continue;
      const auto [x, y, line] = (*column)[row];
      if (map.grid->contains(x, y)) continue;
      throw Error(scenario.name, line,
                  std::string("the ") + role + " (" + std::to_string(x) + ", " + std::to_string(y) +
                      ") lies off " + baseName(map.name) + ". Does the scenario belong to another map?");
    }
  }
}

std::vector<Cell> startsFor(const PlanFile& file, const Scenario* scenario, Mode mode) {
  const std::size_t agents = file.plan.paths.size();
  if (scenario != nullptr)
    return startsOnGoals(file, *scenario, mode) ? file.starts : firstCells(scenario->starts, agents);
  if (file.starts.size() == agents) return file.starts;
  std::vector<Cell> starts(agents);
  std::ranges::transform(file.plan.paths, starts.begin(), [](const Path& path) { return path.front(); });
  return starts;
}

std::vector<Cell> goalsFor(const PlanFile& file, const Scenario* scenario, Mode mode) {
  if (mode == Mode::Lifelong || (mode == Mode::Cmapf && !file.taskLog.empty())) {
    if (file.taskLog.empty()) return file.goals.value_or(std::vector<Cell>());
    // Work goes on for ever in these files, so only what they claim to have done can be missed.
    std::set<Cell> done;
    for (const Duty& duty : file.taskLog) {
      if (duty.done) done.insert(duty.cell);
    }
    return {done.begin(), done.end()};
  }
  if (scenario == nullptr) return file.goals.value_or(std::vector<Cell>());
  if (!scenario->potentialGoals.empty() && mode != Mode::Cmapf) {
    std::vector<Cell> goals;
    for (const std::optional<Cell> goal : chosenGoals(file.plan, *scenario)) {
      if (goal || mode == Mode::Mapf) goals.push_back(goal.value_or(file.plan.paths[goals.size()].back()));
    }
    if (mode == Mode::Mapf) return goals;
    const std::set<Cell> distinct(goals.begin(), goals.end());
    return {distinct.begin(), distinct.end()};
  }
  if (mode != Mode::Cmapf || !isOwnTourPlan(file))
    return firstCells(scenario->goals, mode == Mode::Cmapf ? scenario->goals.size() : file.plan.paths.size());
  std::vector<Cell> all = firstCells(scenario->goals, scenario->goals.size());
  const std::set<Cell> known(all.begin(), all.end());
  return file.goals && std::ranges::all_of(*file.goals, [&](Cell goal) { return known.contains(goal); })
             ? *file.goals
             : all;
}

std::optional<std::vector<Cell>> goalsBesideSpares(const PlanFile& file, const Scenario& scenario,
                                                   const Map& map) {
  const std::size_t agents = file.plan.paths.size();
  if (file.details.solver != "antstick" || !file.goals) return std::nullopt;
  const Instance asked{.starts = firstCells(scenario.starts, agents),
                       .goals = firstCells(scenario.goals, scenario.isPool ? agents : scenario.goals.size())};
  const auto isFree = [&](Cell cell) { return map.isFree(cell); };
  if (!std::ranges::all_of(asked.starts, isFree) || !std::ranges::all_of(asked.goals, isFree))
    return std::nullopt;
  const std::set<Cell> listed(file.goals->begin(), file.goals->end());
  std::vector<Cell> filled;
  bool hasSpares = false;
  for (const Component& part : findComponents(Graph(map), asked)) {
    const std::size_t before = filled.size();
    for (const int goal : part.goals) {
      if (listed.contains(asked.goals[goal])) filled.push_back(asked.goals[goal]);
    }
    if (filled.size() - before != std::min(part.agents.size(), part.goals.size())) return std::nullopt;
    hasSpares = hasSpares || part.agents.size() != part.goals.size();
  }
  return hasSpares && !filled.empty() ? std::optional(filled) : std::nullopt;
}

std::optional<Error> repeatedGoal(const PlanFile& file, const Scenario* scenario,
                                  const std::vector<Cell>& goals, const Map& map) {
  std::set<Cell> seen;
  for (std::size_t row = 0; row < goals.size(); ++row) {
    if (seen.insert(goals[row]).second) continue;
    const std::string cause =
        "the goal " + map.nameOf(goals[row]) +
        " is listed twice, but in AMAPF each agent needs its own, unless agents vanish at their goal";
    return scenario != nullptr ? Error(scenario->name, scenario->goals[row].line, cause)
                               : Error(file.details.fileName, cause);
  }
  return std::nullopt;
}

bool headerAgrees(const PlanFile& file, const Scenario& scenario) {
  const std::size_t agents = file.plan.paths.size();
  const auto sorted = [](std::vector<Cell> cells) {
    std::ranges::sort(cells);
    return cells;
  };
  return (file.starts.empty() || file.starts == firstCells(scenario.starts, agents)) &&
         (!file.goals || !scenario.potentialGoals.empty() ||
          sorted(*file.goals) == sorted(firstCells(scenario.goals, agents)));
}

std::vector<std::string> endpointDoubts(const PlanFile& file, const Scenario* scenario, Mode mode) {
  std::vector<std::string> doubts;
  const auto compare = [&](const std::vector<Cell>& listed, const char* noun, const char* consequence) {
    if (scenario != nullptr || listed.empty() || listed.size() == file.plan.paths.size()) return;
    doubts.push_back("The header lists " + counted(countOf(listed), noun) + " for " +
                     counted(file.plan.agentCount(), "agent") + consequence);
  };
  compare(file.starts, "start", ", so the starts are not judged.");
  if (file.goals && rulesOf(mode).holdsGoals()) compare(*file.goals, "goal", ".");
  if (scenario != nullptr && startsOnGoals(file, *scenario, mode))
    doubts.emplace_back(
        "The agents begin on the scenario's first goals, as under --start-on-goals, and not on its starts.");
  if (scenario != nullptr && mode == Mode::Amapf && hasTrespasser(file.plan, *scenario))
    doubts.emplace_back(
        "An agent ends on a goal that is not among its potentialGoals. As AMAPF, any agent may take any "
        "goal.");
  if (scenario != nullptr && mode == Mode::Lifelong && scenario->mode != Mode::Lifelong)
    doubts.emplace_back("A lifelong run has its tasks for goals, so the scenario's goals are not judged.");
  if (scenario != nullptr && scenario->mode == Mode::Mapf && mode != Mode::Mapf && mode != Mode::Lifelong)
    doubts.push_back(baseName(scenario->name) +
                     " gives each agent its own goal, but the verdict lets any agent take any.");
  if (scenario != nullptr && rulesOf(mode).holdsGoals() && !headerAgrees(file, *scenario))
    doubts.push_back("The header's starts or goals are not those of " + baseName(scenario->name) +
                     ", which the verdict goes by.");
  if (scenario != nullptr && scenario->stepLimit && file.plan.lastStep() > *scenario->stepLimit)
    doubts.push_back(baseName(scenario->name) + " allows " + counted(*scenario->stepLimit, "step") +
                     ", but the plan has " + grouped(file.plan.lastStep()) + ".");

  return doubts;
}

}  // namespace antstick
