#include "solver/formats/plans/timed_paths.hpp"

#include <utility>

#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {

AgentId TimedPaths::addAgent(const std::string& name) {
  if (file_.plan.agentCount() == limits::kAgents)
    throw Error("the plan passes the limit of " + counted(limits::kAgents, "agent"));
  file_.agentNames.push_back(name);
  file_.plan.paths.emplace_back();
  lastSteps_.push_back(-1);
  return file_.plan.agentCount() - 1;
}

void TimedPaths::add(AgentId agent, Step step, Cell cell, int line) {
  Path& path = file_.plan.paths[agent];
  Step& last = lastSteps_[agent];
  const std::string& name = file_.agentNames[agent];
  if (!path.empty() && step == last && cell == path.back()) {
    if (!std::exchange(hasRepeats_, true))
      file_.details.warnings.push_back(excerpt(name) + " repeats t: " + std::to_string(step) +
                                       ". Repeats are read as one step.");
    return;
  }
  if (!path.empty() && step == last)
    throw Error("t: " + std::to_string(step) + " is out of order for " + excerpt(name) +
                ", which is on another cell at that step already");
  if (step <= last || (path.empty() && step > 0))
    throw Error("t: " + std::to_string(step) + " is out of order for " + excerpt(name) +
                ". It must begin at 0, and rise");
  budget_.spend(Total{step} - last, last + 1);
  if (step > last + 1) waits_[agent].push_back({countOf(path), step - last - 1});
  last = step;
  path.push_back(cell);
  file_.lines.note(agent, step, line);
}

void TimedPaths::finish() {
  for (const auto& [agent, waits] : waits_) {
    Path& path = file_.plan.paths[agent];
    const Path listed = std::exchange(path, {});
    path.reserve(lastSteps_[agent] + 1);
    auto from = listed.begin();
    for (const Wait wait : waits) {
      const auto to = listed.begin() + wait.before;
      path.insert(path.end(), std::exchange(from, to), to);
      path.insert(path.end(), wait.steps, *(to - 1));
    }
    path.insert(path.end(), from, listed.end());
  }
  if (!waits_.empty()) file_.details.notes.emplace_back("Where an agent's steps have a gap, it waits.");
  for (AgentId agent = 0; agent < file_.plan.agentCount(); ++agent) {
    if (!file_.plan.paths[agent].empty()) continue;
    file_.pathless.push_back(agent);
    file_.plan.paths[agent].emplace_back();
  }
}

}  // namespace antstick
