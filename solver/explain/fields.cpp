#include "solver/explain/fields.hpp"

#include "solver/paths/search.hpp"

namespace antstick {
namespace {

void countOn(Field& field, const Grid& grid, Cell cell) {
  if (!grid.contains(cell)) return;
  std::int32_t& count = field[grid.indexOf(cell)];
  count = std::max(count, 0) + 1;
}

/// Counts each step that `counts`: a move where it arrives, and a wait where it stays.
template <class Counts>
Field stepField(const History& history, Counts counts) {
  Field field(history.grid().cellCount(), kNoValue);
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    for (Step step = 0; step < history.busyUntil(agent); ++step) {
      if (counts(agent, step)) countOn(field, history.grid(), history.cellOf(agent, step + 1));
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
  return stepField(history,
                   [&](AgentId agent, Step step) { return isStalled(history.activityOf(agent, step)); });
}

Field waitChangeField(const History& a, const History& b) {
  Field change = waitField(b);
  std::ranges::transform(change, waitField(a), change.begin(), [](std::int32_t inB, std::int32_t inA) {
    return std::max(inB, 0) - std::max(inA, 0);
  });
  return change;
}

Field eventField(const History& history) {
  Field field(history.grid().cellCount(), kNoValue);
  for (const Event& event : history.events()) {
    if (!event.isQueued()) countOn(field, history.grid(), event.cell);
  }
  return field;
}

Field distanceField(const Instance& instance, Cell goal) {
  const Grid& grid = *instance.grid;
  Field field(grid.cellCount(), kNoValue);
  if (!grid.isFree(goal)) return field;
  const Graph graph(grid, instance.connectivity);
  Search(graph).explore(graph.nodeAt(goal), [&](Node node, Distance distance) {
    field[grid.indexOf(graph.cellOf(node))] = distance;
    return true;
  });
  return field;
}

}  // namespace antstick
