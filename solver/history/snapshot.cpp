#include "solver/history/snapshot.hpp"

namespace antstick {

AgentId Snapshot::agentOn(Cell cell) const {
  const auto found = std::ranges::find(agents, cell, &AgentState::cell);
  return found == agents.end() ? kNoAgent : static_cast<AgentId>(found - agents.begin());
}

Snapshot snapshotOf(const History& history, Step step) {
  Snapshot snapshot{.step = step};
  snapshot.agents.resize(history.agentCount());
  // Nearly every read below misses the cache. In short loops with no branches, the processor overlaps the
  // misses.
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    snapshot.agents[agent].cell = history.cellOf(agent, step);
    snapshot.agents[agent].next = history.cellOf(agent, step + 1);
  }
  const std::vector<Carry> carries = history.carriesAfter(step);
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    AgentState& state = snapshot.agents[agent];
    state.before = state.after = carries[agent];
    state.activity =
        state.cell != state.next ? Activity::Moving : history.activityAtRest(agent, step, state.after);
    state.loads = history.cargo().taskCountOf(agent, step);
  }
  const EventRange range = history.eventsAt(step);
  for (EventId id = range.first; id < range.last; ++id) {
    const Event event = history.event(id);
    if (!isExchange(event.kind)) continue;
    for (const AgentId agent : {event.agent, event.other})
      snapshot.agents[agent].before = history.carryBefore(agent, step);
  }
  for (const Errand& errand : history.errands().all()) {
    if (errand.isOpenAt(step) || errand.isQueuedAt(step))
      snapshot.goals.push_back({errand.cell, errand.route, errand.isQueuedAt(step)});
  }
  for (const AgentState& agent : snapshot.agents) {
    if (!history.hasErrands() && agent.activity != Activity::Done)
      snapshot.goals.push_back({*history.goalOf(agent.after, step), agent.after.route});
  }
  return snapshot;
}

Snapshot snapshotWithin(const History& history, Step step, int decided) {
  Snapshot snapshot = snapshotOf(history, step);
  if (history.observesCauses()) return snapshot;
  for (AgentState& agent : snapshot.agents) {
    agent.after = agent.before;
    agent.activity = Activity::Moving;
  }
  const EventRange range = history.eventsAt(step);
  for (int i = 0; i < std::min(decided, range.size()); ++i) {
    const Event& event = history.event(range.first + i);
    if (isWait(event.kind))
      snapshot.agents[event.agent].activity =
          event.kind == EventKind::Held ? Activity::Held : Activity::Waiting;
    if (!isExchange(event.kind)) continue;
    AgentState& agent = snapshot.agents[event.agent];
    AgentState& other = snapshot.agents[event.other];
    handOver(event.kind, agent.after, other.after, history.run().routes, history.run().instance.mode);
    if (i + 1 == decided) continue;
    agent.before = agent.after;
    other.before = other.after;
  }
  for (AgentId id = 0; id < history.agentCount(); ++id) {
    AgentState& agent = snapshot.agents[id];
    if (history.run().hasPlannedRoutes() ? history.ahead(agent.after, step).empty()
                                         : history.activityOf(id, step) == Activity::Done)
      agent.activity = Activity::Done;
  }
  return snapshot;
}

}  // namespace antstick
