#include "solver/planners/assign/spares.hpp"

#include <algorithm>
#include <set>

#include "solver/model/words.hpp"
#include "solver/paths/distance_matrix.hpp"
#include "solver/planners/assign/matrix_assignment.hpp"

namespace antstick {
namespace {

/// Those of `many` that a cheapest matching with `few` leaves over.
std::vector<Cell> leftOver(const Graph& graph, std::vector<Cell> few, std::vector<Cell> many, int threads,
                           Watch& watch) {
  // Some cheapest matching leaves an agent on the goal that it stands on. So no spare agent stands on a goal.
  const std::set<Cell> ofFew(few.begin(), few.end());
  const std::set<Cell> ofMany(many.begin(), many.end());
  std::erase_if(few, [&](Cell cell) { return ofMany.contains(cell); });
  std::erase_if(many, [&](Cell cell) { return ofFew.contains(cell); });
  if (few.empty()) return many;

  watch.enter(Phase::Distances);
  const DistanceMatrix cost =
      measureDistances(graph, graph.nodesAt(few), graph.nodesAt(many), threads, watch);
  watch.enter(Phase::Assign);
  const std::vector<int> rowOf = solveJonkerVolgenant(cost, watch);
  std::vector<Cell> over;
  for (int column = 0; column < countOf(many); ++column) {
    if (rowOf[column] >= countOf(few)) over.push_back(many[column]);
  }
  return over;
}

}  // namespace

bool isBalanced(const std::vector<Component>& components) {
  return std::ranges::all_of(components,
                             [](const Component& part) { return part.agents.size() == part.goals.size(); });
}

Spares setSparesAside(const Graph& graph, Instance& instance, const std::vector<Component>& components,
                      int threads, Watch& watch) {
  std::set<Cell> staying;
  std::set<Cell> empty;
  for (const Component& part : components) {
    std::vector<Cell> starts(part.agents.size());
    std::vector<Cell> goals(part.goals.size());
    std::ranges::transform(part.agents, starts.begin(),
                           [&](AgentId agent) { return instance.starts[agent]; });
    std::ranges::transform(part.goals, goals.begin(), [&](int goal) { return instance.goals[goal]; });
    if (starts.size() > goals.size())
      std::ranges::copy(leftOver(graph, goals, starts, threads, watch),
                        std::inserter(staying, staying.end()));
    if (starts.size() < goals.size())
      std::ranges::copy(leftOver(graph, starts, goals, threads, watch), std::inserter(empty, empty.end()));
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
