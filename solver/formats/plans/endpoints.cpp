#include "solver/formats/plans/endpoints.hpp"

#include <map>
#include <set>

#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/text/cursor.hpp"
#include "solver/model/words.hpp"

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
bool isOwnTourPlan(const PlanFile& file) { return file.mode == Mode::Cmapf && file.details.tasks.empty(); }

bool startsOnGoals(const PlanFile& file, const Scenario& scenario, Mode mode) {
  const std::size_t agents = file.plan.paths.size();
  return mode == Mode::Cmapf && isOwnTourPlan(file) && file.starts.size() == agents &&
         file.starts == firstCells(scenario.goals, agents) &&
         file.starts != firstCells(scenario.starts, agents);
}

/// The first agent that ends on another's potential goal while it has some of its own.
std::optional<AgentId> firstTrespasser(const Plan& plan, const Scenario& scenario) {
  std::set<Cell> all;
  for (const std::vector<Cell>& goals : scenario.potentialGoals) all.insert(goals.begin(), goals.end());
  for (AgentId agent = 0; agent < countOf(scenario.potentialGoals); ++agent) {
    const std::vector<Cell>& own = scenario.potentialGoals[agent];
    const Cell end = plan.paths[agent].back();
    if (!own.empty() && all.contains(end) && std::ranges::count(own, end) == 0) return agent;
  }
  return std::nullopt;
}

/// Each agent's own end if it may take that, or else one of its goals that nobody holds.
/// An agent whose goals are all taken, or that has none, is free to end anywhere.
std::vector<Cell> chosenGoals(const Plan& plan, const Scenario& scenario) {
  std::set<Cell> taken;
  std::vector<AgentId> astray;
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    if (std::ranges::count(scenario.potentialGoals[agent], plan.paths[agent].back()) > 0) {
      taken.insert(plan.paths[agent].back());
    } else {
      astray.push_back(agent);
    }
  }
  for (const AgentId agent : astray) {
    const std::vector<Cell>& goals = scenario.potentialGoals[agent];
    if (const auto free = std::ranges::find_if(goals, [&](Cell goal) { return !taken.contains(goal); });
        free != goals.end())
      taken.insert(*free);
  }
  return {taken.begin(), taken.end()};
}

}  // namespace

void matchAgents(PlanFile& file, const Scenario& scenario) {
  const int agents = file.plan.agentCount();
  const int rows = countOf(scenario.starts);
  // A MovingAI scenario is a pool to take the first rows from. The other formats list exactly their agents.
  if (agents > rows || (scenario.width == 0 && agents < rows)) {
    throw Error(file.details.fileName, "the plan has " + counted(agents, "agent") + ", but " + scenario.name +
                                           " has " + grouped(rows));
  }
  if (scenario.agentNames.empty() || !std::ranges::is_permutation(scenario.agentNames, file.agentNames))
    return;
  std::map<std::string, Path*> byName;
  for (std::size_t agent = 0; agent < file.agentNames.size(); ++agent)
    byName[file.agentNames[agent]] = &file.plan.paths[agent];
  Plan ordered;
  for (const std::string& name : scenario.agentNames) ordered.paths.push_back(std::move(*byName[name]));
  file.plan = std::move(ordered);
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
  if (mode == Mode::Cmapf && !file.details.tasks.empty()) {
    // Work goes on for ever in these files, so only what they claim to have done can be missed.
    std::set<Cell> done;
    for (const Task& task : file.details.tasks) {
      if (task.done) done.insert(task.cell);
    }
    return {done.begin(), done.end()};
  }
  if (scenario == nullptr) return file.goals.value_or(std::vector<Cell>());
  if (!scenario->potentialGoals.empty() && mode != Mode::Mapf) return chosenGoals(file.plan, *scenario);
  if (mode != Mode::Cmapf || !isOwnTourPlan(file))
    return firstCells(scenario->goals, mode == Mode::Cmapf ? scenario->goals.size() : file.plan.paths.size());
  std::vector<Cell> all = firstCells(scenario->goals, scenario->goals.size());
  const std::set<Cell> known(all.begin(), all.end());
  return file.goals && std::ranges::all_of(*file.goals, [&](Cell goal) { return known.contains(goal); })
             ? *file.goals
             : all;
}

std::optional<Error> repeatedGoal(const PlanFile& file, const Scenario* scenario,
                                  const std::vector<Cell>& goals) {
  std::set<Cell> seen;
  for (std::size_t row = 0; row < goals.size(); ++row) {
    if (seen.insert(goals[row]).second) continue;
    const std::string cause =
        "the goal " + toString(goals[row]) +
        " is listed twice, but in AMAPF each agent needs its own, unless agents vanish at their goal";
    return scenario != nullptr ? Error(scenario->name, scenario->goals[row].line, cause)
                               : Error(file.details.fileName, cause);
  }
  return std::nullopt;
}

std::vector<std::string> endpointDoubts(const PlanFile& file, const Scenario* scenario, Mode mode) {
  std::vector<std::string> doubts;
  const auto compare = [&](const std::vector<Cell>& listed, const char* noun, const char* consequence) {
    if (scenario != nullptr || listed.empty() || listed.size() == file.plan.paths.size()) return;
    doubts.push_back("The header lists " + counted(countOf(listed), noun) + " for " +
                     counted(file.plan.agentCount(), "agent") + consequence);
  };
  compare(file.starts, "start", ", so the starts are not judged.");
  if (file.goals && mode != Mode::Cmapf) compare(*file.goals, "goal", ".");
  if (scenario != nullptr && startsOnGoals(file, *scenario, mode))
    doubts.emplace_back(
        "The agents begin on the scenario's first goals, as under --start-on-goals, and not on its starts.");
  if (const auto agent =
          scenario != nullptr && mode != Mode::Mapf ? firstTrespasser(file.plan, *scenario) : std::nullopt)
    doubts.push_back(
        "Agent " + std::to_string(*agent) +
        " ends on a goal that is not among its potentialGoals. The verdict lets any agent take any goal.");

  const auto isFalseClaim = [&](const Task& task) {
    return task.done && file.plan.at(task.agent, task.until) != task.cell;
  };
  if (const auto task = std::ranges::find_if(file.details.tasks, isFalseClaim);
      task != file.details.tasks.end()) {
    doubts.push_back(
        "The file claims " + counted(std::ranges::count_if(file.details.tasks, isFalseClaim), "errand") +
        " as done by an agent that is elsewhere, such as " + toString(task->cell) + " by agent " +
        std::to_string(task->agent) + " at step " + std::to_string(task->until) + ".");
  }
  return doubts;
}

}  // namespace antstick
