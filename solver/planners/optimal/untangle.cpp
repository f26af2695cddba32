#include "solver/planners/optimal/untangle.hpp"

#include <utility>

#include "solver/model/metrics.hpp"

namespace antstick {

Plan untangled(const Graph& graph, const Instance& instance, const TimedFlow& flow, const Watch& watch) {
  std::vector<AgentId> agentOn(graph.nodeCount(), kNoAgent);
  std::vector<Node> here = graph.nodesAt(instance.starts);
  std::vector<Node> next(here.size());
  Plan plan;
  for (const Cell start : instance.starts) {
    plan.paths.emplace_back().reserve(flow.horizon() + 1);
    plan.paths.back().push_back(start);
  }
  const auto tradeWith = [&](AgentId agent, Node from, Node to) {
    const AgentId other = agentOn[from];
    if (other == kNoAgent || other == agent || next[other] != to) return false;
    std::swap(next[agent], next[other]);
    return true;
  };
  const auto tradeAcross = [&](AgentId agent) {
    const auto across = graph.across(here[agent], next[agent]);
    return across && (tradeWith(agent, across->second, across->first) ||
                      tradeWith(agent, across->first, across->second));
  };
  for (Step step = 0; step < flow.horizon(); ++step) {
    watch.check();
    for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
      agentOn[here[agent]] = agent;
      next[agent] = flow.nodeAfter(here[agent], step);
    }
    for (bool traded = true; std::exchange(traded, false);) {
      for (AgentId agent = 0; agent < plan.agentCount(); ++agent)
        traded = tradeWith(agent, next[agent], here[agent]) || tradeAcross(agent) || traded;
    }
    for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
      agentOn[here[agent]] = kNoAgent;
      plan.paths[agent].push_back(graph.cellOf(next[agent]));
    }
    here.swap(next);
  }
  for (Path& path : plan.paths) path.resize(lastMoveOf(path) + 1);
  return plan;
}

}  // namespace antstick
