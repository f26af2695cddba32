#include "solver/explain/proof.hpp"

#include <algorithm>
#include <set>

#include "solver/paths/components.hpp"
#include "solver/paths/farthest.hpp"
#include "solver/paths/shortest_routes.hpp"
#include "solver/planners/assign/assign.hpp"
#include "solver/planners/assign/bottleneck.hpp"

namespace antstick {
namespace {

/// Another solver's file can put agents on walls, or two on one cell.
bool areDistinctAndFree(const std::vector<Cell>& cells, const Map& map) {
  return std::ranges::all_of(cells, [&](Cell cell) { return map.isFree(cell); }) &&
         std::set(cells.begin(), cells.end()).size() == cells.size();
}

}  // namespace

std::optional<Proof> proofFor(const Instance& instance, int threads, Watch& watch) {
  if (!instance.rules().holdsGoals() || instance.starts.empty() ||
      instance.agentCount() != instance.goalCount() || !areDistinctAndFree(instance.starts, instance.map()) ||
      !areDistinctAndFree(instance.goals, instance.map()))
    return std::nullopt;
  const bool labelled = instance.rules().labelled;
  const auto plain = instance.grid->withoutWeights();
  const Graph graph(Map(plain, instance.connectivity), [&] { watch.check(); });
  if (whyUnassignable(graph, instance, findComponents(graph, instance),
                      labelled ? Assignment::Given : Assignment::Makespan, watch))
    return std::nullopt;
  const std::vector<Node> starts = graph.nodesAt(instance.starts);
  const std::vector<Node> goals = graph.nodesAt(instance.goals);
  if (labelled) {
    const std::vector<Distance> moves = shortestDistances(graph, starts, goals, threads, watch);
    const auto farthest = std::ranges::max_element(moves);
    return Proof{*farthest, {static_cast<AgentId>(farthest - moves.begin())}};
  }

  Reach reach(graph, starts, goals, threads, watch);
  Proof proof{findBottleneck(reach, farthestFromNearest(graph, starts, goals, watch), watch)};
  const Shortage shortage = findShortage(reach, proof.makespanAtLeast - 1, watch);
  proof.agents = shortage.agents;
  for (const int goal : shortage.goals) proof.goals.push_back(instance.goals[goal]);
  return proof;
}

Field reachField(const Instance& instance, const Proof& proof) {
  const Map map = instance.map();
  const Graph graph(map);
  Field field(map.placeCount(), kNoValue);
  const auto starts =
      mapped(proof.agents, [&](AgentId agent) { return graph.nodeAt(instance.starts[agent]); });
  const std::vector<Step> moves = movesFrom(graph, starts, Watch());
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    if (moves[node] < proof.makespanAtLeast) field[map.indexOf(graph.cellOf(node))] = moves[node];
  }
  return field;
}

}  // namespace antstick
