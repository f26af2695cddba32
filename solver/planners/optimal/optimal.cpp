#include "solver/planners/optimal/optimal.hpp"

#include <utility>

#include "solver/planners/optimal/timed_flow.hpp"

namespace antstick {
namespace {

/// Two agents that would pass through each other, or cross, trade the rest of their ways instead.
/// The same cells are then taken at every step, so no new clash arises.
Plan untangled(const Graph& graph, const Instance& instance, const std::vector<TimedFlow::Trace>& traces,
               Step horizon, const Watch& watch) {
  std::vector<AgentId> agentOn(graph.nodeCount(), kNoAgent);
  const auto occupant = [&](Cell cell) -> AgentId& { return agentOn[graph.nodeAt(cell)]; };
  Plan plan;
  for (const Cell start : instance.starts) {
    occupant(start) = plan.agentCount();
    plan.paths.push_back({start});
  }
  std::vector<const TimedFlow::Trace*> followed(traces.size());
  for (const TimedFlow::Trace& trace : traces) followed[agentOn[trace.front()]] = &trace;

  for (Step step = 1; step <= horizon; ++step) {
    watch.check();
    const auto target = [&](AgentId agent) { return graph.cellOf((*followed[agent])[step]); };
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

}  // namespace

void lowerMakespan(const Graph& graph, Run& run, Watch& watch) {
  const Step known = run.plan.lastStep();
  if (known == run.makespanBound) return;
  TimedFlow flow(graph, graph.nodesAt(run.instance.goals), run.makespanBound);
  std::vector<Node> late;
  for (const Path& path : run.plan.paths) {
    if (watch.shouldSettle()) return;
    if (countOf(path) - 1 > flow.horizon()) {
      late.push_back(graph.nodeAt(path.front()));
      continue;
    }
    TimedFlow::Trace trace = graph.nodesAt(path);
    trace.resize(flow.horizon() + 1, trace.back());
    flow.add(std::move(trace));
  }

  for (int placed = 0; placed < countOf(late);) {
    if (watch.shouldSettle()) return;
    watch.report(placed, countOf(late));
    if (flow.augment(late[placed], watch)) {
      ++placed;
    } else if (++run.makespanBound == known) {
      return;
    } else {
      flow.extendHorizon();
    }
  }
  run.plan = untangled(graph, run.instance, flow.traces(), flow.horizon(), watch);
  run.routes = routesOf(run.plan);
  run.events.clear();
}

}  // namespace antstick
