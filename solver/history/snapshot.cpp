#include "solver/history/snapshot.hpp"

namespace antstick {

AgentId Snapshot::agentOn(Cell cell) const {
  const auto found = std::ranges::find(agents, cell, &AgentState::cell);
  return found == agents.end() ? kNoAgent : static_cast<AgentId>(found - agents.begin());
}

Snapshot snapshotOf(const History& history, Step step) {
  Snapshot snapshot{.step = step};
  snapshot.agents.reserve(history.agentCount());
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    snapshot.agents.push_back({.cell = history.cellOf(agent, step),
                               .next = history.cellOf(agent, step + 1),
                               .before = history.carryBefore(agent, step),
                               .after = history.carryAfter(agent, step),
                               .activity = history.activityOf(agent, step)});
  }
  for (const AgentState& agent : snapshot.agents) {
    const auto ahead = history.ahead(agent.after, step);
    if (!ahead.empty()) snapshot.goals.push_back({ahead.back(), agent.after.route});
  }
  return snapshot;
}

}  // namespace antstick
