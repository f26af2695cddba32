#include "solver/explain/profile.hpp"

#include <algorithm>
#include <ranges>

#include "solver/explain/fields.hpp"

namespace antstick {
namespace {

/// Keeps a ranking short and in order. Among equals, the first to come stays ahead.
template <class Item, class Key>
void rank(std::vector<Item>& ranking, const Item& item, Key key) {
  const auto place = std::ranges::upper_bound(ranking, item.*key, std::greater(), key);
  if (place - ranking.begin() == Profile::kRanked) return;
  ranking.insert(place, item);
  if (countOf(ranking) > Profile::kRanked) ranking.pop_back();
}

/// Who brought into `step` the work that `agent` has after the step's exchanges. Both agents of a cuckoo owe
/// theirs to the one that pushed: the other was done.
AgentId bringerOf(const History& history, AgentId agent, Step step) {
  for (EventId before = history.eventsAt(step).last;;) {
    const auto own = history.eventsOf(agent, step) | std::views::reverse;
    const auto last = std::ranges::find_if(
        own, [&](EventId id) { return id < before && isExchange(history.event(id).kind); });
    if (last == own.end()) return agent;
    const Event& exchange = history.event(before = *last);
    agent = exchange.kind == EventKind::Cuckoo || agent == exchange.other ? exchange.agent : exchange.other;
  }
}

std::vector<Leg> criticalPathTo(const History& history, const Journey& last) {
  std::vector<Leg> legs;
  AgentId agent = last.agent;
  for (Step step = last.arrival - 1; step >= 0; --step) {
    const Activity what = history.activityOf(agent, step);
    if (legs.empty() || legs.back().agent != agent || legs.back().what != what)
      legs.push_back({.to = step + 1, .agent = agent, .what = what});
    legs.back().from = step;
    agent = bringerOf(history, agent, step);
  }
  std::ranges::reverse(legs);
  return legs;
}

}  // namespace

Journey journeyOf(const History& history, AgentId agent) {
  const Path& path = history.run().plan.paths[agent];
  Journey journey{.agent = agent, .arrival = lastMoveOf(path), .waits = history.waitsOf(agent)};
  for (Step step = 0; step < journey.arrival; ++step) journey.moves += path[step] != path[step + 1] ? 1 : 0;
  return journey;
}

AgentId Profile::criticalAgentAt(Step step) const {
  if (criticalPath.empty()) return kNoAgent;
  return std::prev(std::ranges::upper_bound(criticalPath, step, {}, &Leg::from))->agent;
}

Profile profileOf(const History& history, const Watch& watch) {
  Profile profile;
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    watch.check();
    rank(profile.lastAgents, profile.journeys.emplace_back(journeyOf(history, agent)), &Journey::arrival);
  }
  if (!profile.lastAgents.empty()) profile.criticalPath = criticalPathTo(history, profile.lastAgents.front());

  const Field waits = waitField(history);
  for (int index = 0; index < countOf(waits); ++index) {
    if (waits[index] > 0)
      rank(profile.hotCells, {history.map().placeAt(index), waits[index]}, &HotCell::waits);
  }
  for (Step step = 0; step <= history.lastStep(); ++step) {
    watch.check();
    for (const Queue& queue : queuesAt(history, step)) rank(profile.queues, queue, &Queue::length);
  }
  if (!profile.queues.empty() && profile.queues.front().length >= 3)
    profile.jam = jamOf(history, profile.queues.front(), watch);
  if (history.run().hasTours()) profile.dearGoals = dearGoalsOf(history, watch);
  if (history.run().plansOn()) profile.bottleneck = bottleneckOf(history, watch);
  return profile;
}

}  // namespace antstick
