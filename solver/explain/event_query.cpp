#include "solver/explain/event_query.hpp"

#include <numeric>

namespace antstick {
namespace {

template <class Key>
std::vector<EventId> countingSort(const std::vector<EventId>& ids, int keys, Key key) {
  std::vector<int> next(keys + 1);
  for (const EventId id : ids) ++next[key(id) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<EventId> sorted(ids.size());
  for (const EventId id : ids) sorted[next[key(id)]++] = id;
  return sorted;
}

bool admitsWhateverAgent(const Map& map, const EventQuery& query, const Event& event) {
  return !query.hidden[event.kind] && (!query.region || map.holds(*query.region, event.cell)) &&
         (!query.steps || (event.step >= query.steps->first && event.step <= query.steps->last));
}

std::vector<EventId> inOrder(const History& history, std::vector<EventId> ids, EventQuery::Order order) {
  const Map& map = history.map();
  switch (order) {
    case EventQuery::Order::Time: break;
    case EventQuery::Order::Kind:
      return countingSort(ids, countOf(kNames<EventKind>),
                          [&](EventId id) { return static_cast<int>(history.event(id).kind); });
    case EventQuery::Order::Agent:
      return countingSort(ids, history.agentCount() + 1,
                          [&](EventId id) { return history.event(id).agent + 1; });
    case EventQuery::Order::Cell:
      return countingSort(ids, map.placeCount(), [&](EventId id) {
        const Cell cell = history.event(id).cell;
        return map.contains(cell) ? map.rankOf(cell) : 0;
      });
  }
  return ids;
}

}  // namespace

bool EventQuery::admits(const Map& map, const Event& event) const {
  const auto involved = [&](AgentId agent) { return agent == event.agent || agent == event.other; };
  return admitsWhateverAgent(map, *this, event) && (agents.empty() || std::ranges::any_of(agents, involved));
}

std::vector<EventId> findEvents(const History& history, const EventQuery& query) {
  // Shifted by one, so that `kNoAgent` has a place.
  std::vector<char> wanted(history.agentCount() + 1, static_cast<char>(query.agents.empty()));
  for (const AgentId agent : query.agents) {
    if (agent >= 0 && agent < history.agentCount()) wanted[agent + 1] = 1;
  }
  std::vector<EventId> ids = numbersWhere(countOf(history.events()), [&](EventId id) {
    const Event& event = history.event(id);
    return (wanted[event.agent + 1] | wanted[event.other + 1]) != 0 &&
           admitsWhateverAgent(history.map(), query, event);
  });
  ids = inOrder(history, std::move(ids), query.order);
  if (query.descending) std::ranges::reverse(ids);
  return ids;
}

}  // namespace antstick
