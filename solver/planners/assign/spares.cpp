#include "solver/planners/assign/spares.hpp"

#include <set>

#include "solver/model/words.hpp"
#include "solver/paths/distance_matrix.hpp"
#include "solver/planners/assign/matrix_assignment.hpp"

namespace antstick {
namespace {

/// Leaves in both lists what a cheapest of the largest matchings leaves over. The graph leads from `few` to
/// `many`.
void dropMatched(const Graph& graph, std::vector<Cell>& few, std::vector<Cell>& many, int threads,
                 Watch& watch) {
  // Some cheapest matching leaves an agent on the goal that it stands on. So no spare agent stands on a goal.
  const std::set<Cell> ofFew(few.begin(), few.end());
  const std::set<Cell> ofMany(many.begin(), many.end());
  std::erase_if(few, [&](Cell cell) { return ofMany.contains(cell); });
  std::erase_if(many, [&](Cell cell) { return ofFew.contains(cell); });
  if (few.empty()) return;
  watch.enter(Phase::Distances);
  DistanceMatrix cost = measureDistances(graph, graph.nodesAt(few), graph.nodesAt(many), threads, watch);
  const Distance noWay = cost.priceUnreached();
  watch.enter(Phase::Assign);
  const std::vector<int> rowOf = solveJonkerVolgenant(cost, watch);
  for (int column = 0; column < countOf(many); ++column) {
    if (const int row = rowOf[column]; row < countOf(few) && cost[row][column] != noWay)
      few[row] = many[column] = kNowhere;
  }
  std::erase(few, kNowhere);
  std::erase(many, kNowhere);
}

}  // namespace

Spares setSparesAside(const Graph& graph, Instance& instance, const std::vector<Component>& components,
                      int threads, Watch& watch) {
  std::set<Cell> staying;
  std::set<Cell> empty;
  for (const Component& part : components) {
    std::vector<Cell> starts = mapped(part.agents, [&](AgentId agent) { return instance.starts[agent]; });
    std::vector<Cell> goals = mapped(part.goals, [&](int goal) { return instance.goals[goal]; });
    if (starts.size() == goals.size() && !graph.isDirected()) continue;
    starts.size() > goals.size() ? dropMatched(graph.reversed(), goals, starts, threads, watch)
                                 : dropMatched(graph, starts, goals, threads, watch);
    staying.insert(starts.begin(), starts.end());
    empty.insert(goals.begin(), goals.end());
  }

  Spares spares{.goals = {empty.begin(), empty.end()}};
  std::erase_if(instance.goals, [&](Cell goal) { return empty.contains(goal); });
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    if (!staying.contains(instance.starts[agent])) continue;
    spares.agents.push_back(agent);
    instance.goals.insert(instance.goals.begin() + agent, instance.starts[agent]);
  }
  return spares;
}

std::string describe(const Spares& spares, const Map& map) {
  constexpr int kMostNamed = 6;
  const int goals = countOf(spares.goals);
  std::string words;
  if (!spares.agents.empty()) {
    words = (spares.agents.size() == 1 ? "no goal is left for agent " : "no goal is left for agents ") +
            listedNumbers(spares.agents, kMostNamed) +
            (spares.agents.size() == 1 ? ", whose start counts as one" : ", whose starts count as goals");
  }
  if (goals == 0) return words;
  return words + (words.empty() ? "" : "; ") + "the goal " + map.nameOf(spares.goals.front()) +
         (goals == 1 ? " stays empty" : " and " + grouped(goals - 1) + " more stay empty");
}

}  // namespace antstick
