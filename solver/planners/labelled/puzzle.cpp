#include "solver/planners/labelled/puzzle.hpp"

#include <algorithm>
#include <numeric>

#include "solver/control/parallel.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/farthest.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// A breadth-first search without branches: every neighbour is written to the queue, and only a new one is
/// kept.
class TableSearch {
 public:
  explicit TableSearch(const Graph& graph) : graph_(graph), queue_(graph.nodeCount() + 1) {}

  /// Returns the distance of `start`.
  Step fill(std::vector<std::uint8_t>& table, Node goal, Node start, const Watch& watch) {
    table.resize(graph_.nodeCount());
    fresh_.assign(graph_.nodeCount(), 1);
    Node* const queue = queue_.data();
    std::uint8_t* const fresh = fresh_.data();
    std::uint8_t* const distances = table.data();
    queue[0] = goal;
    fresh[goal] = 0;
    Step found = 0;
    for (int head = 0, tail = 1, distance = 0; head < tail; ++distance) {
      watch.check();
      if (fresh[start] != 0) found = distance + 1;
      for (const int end = tail; head < end; ++head) {
        const Node node = queue[head];
        distances[node] = static_cast<std::uint8_t>(distance);
        for (const Node next : graph_.neighbours(node)) {
          queue[tail] = next;
          tail += std::exchange(fresh[next], 0);
        }
      }
    }
    return found;
  }

 private:
  const Graph& graph_;
  std::vector<Node> queue_;
  std::vector<std::uint8_t> fresh_;
};

}  // namespace

Puzzle::Puzzle(const Graph& graph, const Instance& instance, int threads, Watch& watch)
    : graph_(graph),
      starts_(graph.nodesAt(instance.starts)),
      goals_(graph.nodesAt(instance.goals)),
      tables_(starts_.size()),
      wholeTables_(graph.isDirected() ? starts_.size() : 0),
      distances_(starts_.size()) {
  const Total most = limits::kAgentCells / (graph.isDirected() ? Total{sizeof(Step)} : 1);
  if (Total{agentCount()} * graph.nodeCount() > most) {
    throw Error("labelled MAPF keeps a distance per agent and free place, and takes at most " +
                grouped(most) + ". On this map that is " + counted(most / graph.nodeCount(), "agent"));
  }
  forEachInParallel(agentCount(), threads, [&] {
    return [&, search = TableSearch(graph)](AgentId agent) mutable {
      watch.report(agent, agentCount());
      if (!graph.isDirected()) {
        distances_[agent] = search.fill(tables_[agent], goals_[agent], starts_[agent], watch);
        return;
      }
      wholeTables_[agent] = movesFrom(graph.reversed(), std::array{goals_[agent]}, watch);
      std::ranges::replace(wholeTables_[agent], kUnreached, Compass::kLost);
      distances_[agent] = wholeTables_[agent][starts_[agent]];
    };
  });
}

Total Puzzle::totalDistance() const {
  return std::accumulate(distances_.begin(), distances_.end(), Total{0});
}

Plan Puzzle::planOf(std::span<const Walk> walks) const {
  Plan plan;
  for (const Walk& walk : walks)
    plan.paths.push_back(mapped(walk, [&](Node node) { return graph_.cellOf(node); }));
  return plan;
}

std::vector<Walk> walksThrough(std::span<const Lineup> lineups) {
  std::vector<Walk> walks(lineups.front().size());
  for (Step step = 0; step < countOf(lineups); ++step) {
    for (AgentId agent = 0; agent < countOf(walks); ++agent) {
      if (step > 0 && lineups[step][agent] == lineups[step - 1][agent]) continue;
      walks[agent].resize(step, lineups[std::max(0, step - 1)][agent]);
      walks[agent].push_back(lineups[step][agent]);
    }
  }
  return walks;
}

Total costOf(std::span<const Walk> walks) {
  Total cost = 0;
  for (const Walk& walk : walks) cost += costOf(walk);
  return cost;
}

}  // namespace antstick
