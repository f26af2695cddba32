#include "solver/import/endpoints.hpp"

#include <map>
#include <set>

#include "solver/io/cursor.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

std::vector<Cell> firstCells(const std::vector<Scenario::Endpoint>& endpoints, std::size_t count) {
  std::vector<Cell> cells(std::min(count, endpoints.size()));
  for (std::size_t i = 0; i < cells.size(); ++i)
    cells[i] = Cursor::checkedCell(endpoints[i].x, endpoints[i].y);
  return cells;
}

/// Our own CMAPF plans may take only some of a scenario's goals, and may start on them.
bool isOwnTourPlan(const PlanFile& file) { return file.mode == Mode::Cmapf && file.details.tasks.empty(); }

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
  std::map<std::string, Path*> byName;
  for (std::size_t agent = 0; agent < file.agentNames.size(); ++agent)
    byName[file.agentNames[agent]] = &file.plan.paths[agent];
  if (scenario.agentNames.empty() || !std::ranges::is_permutation(scenario.agentNames, file.agentNames))
    return;
  Plan ordered;
  for (const std::string& name : scenario.agentNames) ordered.paths.push_back(std::move(*byName[name]));
  file.plan = std::move(ordered);
}

std::vector<Cell> startsFor(const PlanFile& file, const Scenario* scenario) {
  const std::size_t agents = file.plan.paths.size();
  if (scenario != nullptr) {
    const bool onGoals = isOwnTourPlan(file) && file.starts.size() == agents &&
                         file.starts == firstCells(scenario->goals, agents);
    return onGoals ? file.starts : firstCells(scenario->starts, agents);
  }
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
  if (scenario == nullptr) return file.goals;
  if (!scenario->potentialGoals.empty() && mode != Mode::Mapf) return chosenGoals(file.plan, *scenario);
  if (mode != Mode::Cmapf || !isOwnTourPlan(file))
    return firstCells(scenario->goals, mode == Mode::Cmapf ? scenario->goals.size() : file.plan.paths.size());
  std::vector<Cell> all = firstCells(scenario->goals, scenario->goals.size());
  const std::set<Cell> known(all.begin(), all.end());
  return !file.goals.empty() &&
                 std::ranges::all_of(file.goals, [&](Cell goal) { return known.contains(goal); })
             ? file.goals
             : all;
}

}  // namespace antstick
