#include "solver/explain/lineage.hpp"

#include "solver/explain/event_query.hpp"

namespace antstick {
namespace {

AgentId partnerIn(const Event& event, AgentId agent) {
  return event.agent == agent ? event.other : event.agent;
}

/// The route that `agent` holds just before event `id`.
RouteId routeBefore(const History& history, AgentId agent, EventId id) {
  // Every exchange trades two routes, so the step's earlier ones lead back to whoever brought this route in.
  const Step step = history.event(id).step;
  for (;;) {
    EventId latest = kNoEvent;
    for (const EventId earlier : history.eventsOf(agent, step)) {
      if (earlier < id && isExchange(history.event(earlier).kind)) latest = earlier;
    }
    if (latest == kNoEvent) return history.carryBefore(agent, step).route;
    agent = partnerIn(history.event(latest), agent);
    id = latest;
  }
}

}  // namespace

std::vector<Holding> holdingsOf(const History& history, AgentId agent) {
  std::vector<Holding> holdings{{.agent = agent, .route = agent}};
  for (const EventId id : history.eventsOf(agent)) {
    const Event& event = history.event(id);
    if (event.kind == EventKind::Reroute)
      holdings.push_back({event.step, agent, history.carryBefore(agent, event.step).route, id});
    if (isExchange(event.kind))
      holdings.push_back({event.step, agent, routeBefore(history, partnerIn(event, agent), id), id});
  }
  return holdings;
}

std::vector<Holding> carriersOf(const History& history, RouteId route) {
  const EventId birth = history.birthOf(route);
  std::vector<Holding> holdings{
      birth == kNoEvent ? Holding{.agent = route, .route = route}
                        : Holding{history.event(birth).step, history.event(birth).agent, route, birth}};
  for (;;) {
    const Holding last = holdings.back();
    const auto events = history.eventsOf(last.agent);
    const auto next =
        std::find_if(std::ranges::upper_bound(events, last.event), events.end(), [&](EventId id) {
          return isExchange(history.event(id).kind) || history.event(id).kind == EventKind::Reroute;
        });
    if (next == events.end() || history.event(*next).kind == EventKind::Reroute) return holdings;
    holdings.push_back(
        {history.event(*next).step, partnerIn(history.event(*next), last.agent), route, *next});
  }
}

AgentId carrierAt(const History& history, RouteId route, Step step) {
  const std::vector<Holding> holdings = carriersOf(history, route);
  return std::prev(
             std::ranges::upper_bound(holdings, std::max(step, holdings.front().step), {}, &Holding::step))
      ->agent;
}

CellHistory historyOf(const History& history, Cell cell) {
  CellHistory past{.cell = cell, .events = findEvents(history, {.region = Region{cell, cell}})};
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    const Path& path = history.run().plan.paths[agent];
    for (auto first = std::ranges::find(path, cell); first != path.end();) {
      const auto end = std::find_if(first, path.end(), [&](Cell other) { return other != cell; });
      past.stays.push_back(
          {agent, static_cast<Step>(first - path.begin()),
           end == path.end() ? history.lastStep() : static_cast<Step>(end - path.begin()) - 1});
      for (Step step = past.stays.back().first;
           step <= past.stays.back().last && step < history.busyUntil(agent); ++step)
        past.waits += isStalled(history.activityOf(agent, step)) ? 1 : 0;
      first = std::find(end, path.end(), cell);
    }
  }
  std::ranges::stable_sort(past.stays, {}, &Stay::first);
  return past;
}

}  // namespace antstick
