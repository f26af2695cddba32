#include "solver/history/hearing.hpp"

#include "solver/model/events.hpp"

namespace antstick {

Hearing::Hearing(const Run& run, const Watch& watch) {
  const std::optional<int> range = run.range();
  if (!range) return;
  std::vector<Cell> cells(run.plan.agentCount());
  for (Step step = 0, last = run.plan.lastStep(); step <= last; ++step) {
    watch.check();
    for (AgentId agent = 0; agent < countOf(cells); ++agent) cells[agent] = run.plan.at(agent, step);
    steps_.push_back(earshotOf(run.instance.map(), cells, *range));
  }
  for (AgentId agent = 0; agent < countOf(cells); ++agent)
    claims_.push_back({0, agent, run.routes[agent].cells.back()});
  for (const Event& event : eventsOf(run)) {
    if (event.kind == EventKind::Reroute)
      claims_.push_back({event.step, event.agent, run.routes[claims_.size()].cells.back()});
  }
}

std::vector<AgentId> Hearing::groupOf(AgentId agent, Step step) const {
  const std::vector<AgentId>& groups = at(step).groupOf;
  return numbersWhere(countOf(groups), [&](AgentId other) { return groups[other] == groups[agent]; });
}

std::vector<Cell> Hearing::claimsHeardBy(AgentId agent, Step step) const {
  // Per agent, the latest step from which its news has come through.
  std::vector<Step> newsOf(at(0).groupOf.size(), -1);
  newsOf[agent] = step;
  for (Step past = std::min(step, countOf(steps_) - 1); past >= 0; --past) {
    const std::vector<AgentId>& groups = at(past).groupOf;
    std::vector<bool> isHeard(groups.size());
    for (AgentId other = 0; other < countOf(groups); ++other) {
      if (newsOf[other] >= 0) isHeard[groups[other]] = true;
    }
    for (AgentId other = 0; other < countOf(groups); ++other) {
      if (isHeard[groups[other]]) newsOf[other] = std::max(newsOf[other], past);
    }
  }
  std::vector<Cell> goals;
  for (const Claim& claim : claims_) {
    if (claim.step <= newsOf[claim.agent]) goals.push_back(claim.goal);
  }
  std::ranges::sort(goals);
  goals.erase(std::ranges::unique(goals).begin(), goals.end());
  return goals;
}

}  // namespace antstick
