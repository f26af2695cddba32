#include "solver/check/standstill.hpp"

#include <map>

#include "solver/check/verdict.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// The step from which an agent is neither under way nor held.
Step idleSince(const Run& run, AgentId agent) {
  Step since = lastMoveOf(run.plan.paths[agent]);
  if (run.details().activities.empty()) return since;
  const std::vector<Activity>& activities = run.details().activities[agent];
  for (Step step = since; step + 1 < countOf(activities); ++step) {
    if (activities[step] == Activity::Moving || activities[step] == Activity::Held) since = step + 1;
  }
  return since;
}

/// Such a file ends in the middle of the work, so a short pause at its end proves nothing.
std::vector<Standstill> stuckOnTasks(const Run& run) {
  const Step tellingPause = std::max(2 * run.details().ticksPerAction, run.plan.lastStep() / 20);
  std::map<AgentId, Step> needsSince;
  for (const Duty& duty : run.taskLog) {
    if (duty.until == kNever && duty.cell != run.plan.paths[duty.agent].back()) {
      Step& since = needsSince.emplace(duty.agent, duty.from).first->second;
      since = std::min(since, duty.from);
    }
  }
  std::vector<Standstill> stuck;
  for (const auto& [agent, from] : needsSince) {
    // In a fork, the record of an agent that is on time ends before that of one that is late.
    const Step last = run.fork ? countOf(run.plan.paths[agent]) - 1 : run.plan.lastStep();
    if (const Step since = std::max(from, idleSince(run, agent)); last - since >= tellingPause)
      stuck.push_back({agent, since});
  }
  return stuck;
}

}  // namespace

std::vector<Standstill> findStuck(const Run& run) {
  if (run.isLifelong()) return stuckOnTasks(run);
  const Instance& instance = run.instance;
  std::vector<Standstill> stuck;
  if (std::ranges::count(run.events, Verdict::Unfinished, &Event::verdict) == 0) return stuck;
  // A goal that is left over belongs to its agent; in AMAPF, to any that holds none; and in CMAPF, to all.
  const std::vector<bool> arrived = arrivalsIn(run);
  for (AgentId agent = 0; agent < run.plan.agentCount(); ++agent) {
    const bool served = instance.rules().holdsGoals() &&
                        (arrived[agent] || (instance.rules().labelled && agent >= instance.goalCount()));
    // One that moves in the last step has only run out of time.
    if (const Step since = idleSince(run, agent); !served && (since < run.plan.lastStep() || since == 0))
      stuck.push_back({agent, since});
  }
  return stuck;
}

std::optional<Step> frozenAt(const Run& run) {
  if (run.stuck().empty()) return std::nullopt;
  Step since = 0;
  for (AgentId agent = 0; agent < run.plan.agentCount(); ++agent)
    since = std::max(since, idleSince(run, agent));
  return run.plan.lastStep() - since >= 2 * run.details().ticksPerAction ? std::optional(since)
                                                                         : std::nullopt;
}

std::string describeImpasse(const Run& run) {
  if (!run.impasse) return {};
  const auto& [agent, since, task, cell, count] = *run.impasse;
  const Map map = run.instance.map();
  const std::string errand =
      map.nameOf(cell) + " for task " + std::to_string(run.instance.tasks[task].number);
  if (agent == kNoAgent) return counted(count, "task") + " cannot be done: no way leads to " + errand;
  return "the fleet stands still from step " + std::to_string(since) + " on: agent " + std::to_string(agent) +
         ", on " + map.nameOf(run.plan.paths[agent].back()) + ", cannot get through to " + errand;
}

std::string describeStuck(const Run& run) {
  constexpr int kMostNamed = 6;
  const std::vector<Standstill>& stuck = run.stuck();
  if (stuck.empty()) return {};
  const int count = countOf(stuck);
  const std::string names = listedNumbers(mapped(stuck, &Standstill::agent), kMostNamed);
  const std::string who = count == 1 ? "agent " + names + " is stuck"
                                     : (count == run.plan.agentCount() && count > 2 ? "all " : "") +
                                           counted(count, "agent") + " are stuck (" + names + ")";
  if (const auto step = frozenAt(run))
    return "The run freezes at step " + std::to_string(*step) + ": " + who + ".";
  return "From step " + std::to_string(std::ranges::min(stuck, {}, &Standstill::since).since) + " on, " +
         (count == 1 ? who : "one after another, " + who) + ".";
}

}  // namespace antstick
