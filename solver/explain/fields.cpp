#include "solver/explain/fields.hpp"

#include <unordered_map>

#include "solver/explain/narrate.hpp"
#include "solver/model/counterpart.hpp"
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

Field waitChangeField(const History& a, const History& b, const Map& map) {
  Field change(map.placeCount(), 0);
  for (const auto& [history, sign] : {std::pair{&a, -1}, {&b, 1}}) {
    const Field waits = waitField(*history);
    for (int index = 0; index < countOf(waits); ++index) {
      if (waits[index] <= 0) continue;
      if (const auto place = counterpartOf(history->map().placeAt(index), history->map(), map))
        change[map.indexOf(*place)] += sign * waits[index];
    }
  }
  return change;
}

Field eventField(const History& history) {
  Field field(history.map().placeCount(), kNoValue);
  for (const Event& event : history.events()) {
    if (!event.isQueued()) countOn(field, history.map(), event.cell);
  }
  return field;
}

Field valueField(const Run& run, const Quantity& quantity) {
  const Map map = run.instance.map();
  Field field(map.placeCount(), kNoValue);
  std::unordered_map<int, std::pair<double, int>> sums;
  for (int row = 0; row < countOf(quantity.values); ++row) {
    for (int index = 0; index < countOf(quantity.values[row]); ++index) {
      const Cell place = quantity.isOfPlaces() ? quantity.places[index] : run.plan.at(row, index);
      const double value = quantity.values[row][index];
      if (std::isnan(value) || !map.isFree(place)) continue;
      auto& [sum, count] = sums[map.indexOf(place)];
      sum += quantity.shareOf(value);
      field[map.indexOf(place)] =
          static_cast<std::int32_t>(quantity.words.empty() ? kValueGrades * sum / ++count : value);
    }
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
