#include "solver/explain/dear_goals.hpp"

#include "solver/paths/shortest_routes.hpp"

namespace antstick {

std::vector<DearGoal> dearGoalsOf(const History& history, const Watch& watch) {
  if (history.agentCount() == 0) return {};
  const Map& map = history.map();
  const auto tourOf = [&](AgentId agent) -> const Route& {
    return history.run().routes[history.carryAfter(agent, 0).route];
  };
  const AgentId agent = std::ranges::max(numbersBelow(history.agentCount()), {},
                                         [&](AgentId each) { return lengthOf(tourOf(each), map); });
  const Route& tour = tourOf(agent);
  std::vector<DearGoal> goals;
  std::vector<Cell> before;
  std::vector<Cell> after;
  for (int stop = 0; stop < countOf(tour.agenda); ++stop) {
    const int first = stop > 0 ? tour.agenda[stop - 1] : 0;
    const bool isLast = stop + 1 == countOf(tour.agenda);
    DearGoal& goal = goals.emplace_back(DearGoal{agent, tour.cells[tour.agenda[stop]]});
    for (int position = first; position < tour.agenda[isLast ? stop : stop + 1]; ++position)
      goal.price += map.moveWeight(tour.cells[position], tour.cells[position + 1]);
    before.push_back(tour.cells[first]);
    after.push_back(isLast ? before.back() : tour.cells[tour.agenda[stop + 1]]);
  }
  const Graph graph(map, [&] { watch.check(); });
  Watch own(watch.stopToken());
  const std::vector<Distance> direct =
      shortestDistances(graph, graph.nodesAt(before), graph.nodesAt(after), 1, own);
  for (int stop = 0; stop < countOf(goals); ++stop) goals[stop].price -= direct[stop];
  std::erase_if(goals, [](const DearGoal& goal) { return goal.price <= 0; });
  std::ranges::stable_sort(goals, std::greater(), &DearGoal::price);
  goals.resize(std::min(3, countOf(goals)));
  return goals;
}

}  // namespace antstick
