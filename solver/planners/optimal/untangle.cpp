#include "solver/planners/optimal/untangle.hpp"

#include <utility>

#include "solver/model/metrics.hpp"

namespace antstick {

Plan untangled(const Graph& graph, const Instance& instance, const TimedFlow& flow, const Watch& watch) {
  std::vector<AgentId> agentOn(graph.nodeCount(), kNoAgent);
  const auto occupant = [&](Cell cell) -> AgentId& { return agentOn[graph.nodeAt(cell)]; };
  Plan plan;
  for (const Cell start : instance.starts) {
    occupant(start) = plan.agentCount();
    plan.paths.push_back({start});
  }
  std::vector<TimedFlow::Trace> followed;
  for (const Cell start : instance.starts) {
    watch.check();
    followed.push_back(flow.traceFrom(graph.nodeAt(start)));
  }

  for (Step step = 1; step <= flow.horizon(); ++step) {
    watch.check();
    const auto target = [&](AgentId agent) { return graph.cellOf(followed[agent][step]); };
    const auto tradeWith = [&](AgentId agent, Cell from, Cell to) {
      const AgentId other = occupant(from);
      if (other == kNoAgent || other == agent || target(other) != to) return false;
      std::swap(followed[agent], followed[other]);
      return true;
    };
    for (bool traded = true; std::exchange(traded, false);) {
      for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
        const Cell from = plan.paths[agent].back();
        const Cell to = target(agent);
        if (tradeWith(agent, to, from) ||
            (isDiagonal(from, to) && (tradeWith(agent, {to.x, from.y}, {from.x, to.y}) ||
                                      tradeWith(agent, {from.x, to.y}, {to.x, from.y})))) {
          traded = true;
        }
      }
    }
    for (const Path& path : plan.paths) occupant(path.back()) = kNoAgent;
    for (AgentId agent = 0; agent < plan.agentCount(); ++agent)
      occupant(plan.paths[agent].emplace_back(target(agent))) = agent;
  }
  for (Path& path : plan.paths) path.resize(lastMoveOf(path) + 1);
  return plan;
}

}  // namespace antstick
