#include "solver/explain/fields.hpp"

#include "solver/explain/narrate.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

void countOn(Field& field, const Map& map, Cell cell) {
  if (!map.contains(cell)) return;
  std::int32_t& count = field[map.indexOf(cell)];
  count = std::max(count, 0) + 1;
}

/// Counts each step that `counts`: a move where it arrives, and a wait where it stays.
template <class Counts>
Field stepField(const History& history, Counts counts) {
  Field field(history.map().placeCount(), kNoValue);
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    for (Step step = 0; step < history.busyUntil(agent); ++step) {
      if (counts(agent, step)) countOn(field, history.map(), history.cellOf(agent, step + 1));
    }
  }
  return field;
}

}  // namespace

Field trafficField(const History& history) {
  return stepField(history, [&](AgentId agent, Step step) {
    return history.cellOf(agent, step) != history.cellOf(agent, step + 1);
  });
}
Field waitField(const History& history) {
  return stepField(history, [&](AgentId agent, Step step) {
    return isStalled(history.activityOf(agent, step)) && !restsOnGoal(history, agent, step);
  });
}

Field waitChangeField(const History& a, const History& b) {
  if (!a.map().hasPlacesOf(b.map())) return {};
  Field change = waitField(b);
  std::ranges::transform(change, waitField(a), change.begin(), [](std::int32_t inB, std::int32_t inA) {
    return std::max(inB, 0) - std::max(inA, 0);
  });
  return change;
}

Field eventField(const History& history) {
  Field field(history.map().placeCount(), kNoValue);
  for (const Event& event : history.events()) {
    if (!event.isQueued()) countOn(field, history.map(), event.cell);
  }
  return field;
}

Field distanceField(const Instance& instance, Cell goal) {
  const Map map = instance.map();
  Field field(map.placeCount(), kNoValue);
  if (!map.isFree(goal)) return field;
  const Graph graph(map);
  Search(graph.reversed()).explore(graph.nodeAt(goal), [&](Node node, Distance distance) {
    field[map.indexOf(graph.cellOf(node))] = distance;
    return true;
  });
  return field;
}

}  // namespace antstick
