#include <algorithm>

#include "solver/experiment/shrink/cuts.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

template <class Keeps>
Instance withRows(const Instance& instance, Keeps keeps) {
  Instance rest = instance;
  rest.starts.clear();
  rest.goals.clear();
  for (int row = 0; row < std::max(instance.agentCount(), instance.goalCount()); ++row) {
    if (!keeps(row)) continue;
    if (row < instance.agentCount()) rest.starts.push_back(instance.starts[row]);
    if (row < instance.goalCount()) rest.goals.push_back(instance.goals[row]);
  }
  return rest;
}

Cuts withoutRows(const Instance& instance, int first, int end, int count) {
  Cuts cuts;
  for (; first < end; first += count) {
    cuts.emplace_back([&instance, first, last = std::min(first + count, end)] {
      return withRows(instance, [&](int row) { return row < first || row >= last; });
    });
  }
  return cuts;
}

/// Every agent starts where the plan has it at one step, and has its goal where it is at another.
Instance between(Instance instance, const Plan& plan, Step first, Step last) {
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    instance.starts[agent] = plan.at(agent, std::max(0, first));
    if (instance.rules().holdsGoals() && agent < instance.goalCount())
      instance.goals[agent] = plan.at(agent, last);
  }
  return instance;
}

/// Moves a start, or else a goal, by a share of the way between them, and by one cell at least.
Instance drawnTogether(Instance instance, AgentId agent, bool movesStart, double share) {
  const Graph graph = Graph(instance.map()).undirected();
  Search search(graph);
  Cell& moved = (movesStart ? instance.starts : instance.goals)[agent];
  const Node other = graph.nodeAt((movesStart ? instance.goals : instance.starts)[agent]);
  search.exploreAll(other);
  if (search.distanceTo(graph.nodeAt(moved)) == kUnreached) return instance;
  const std::vector<Cell> way = search.shortestRoute(graph.nodeAt(moved), other).cells;
  const int length = countOf(way) - 1;
  moved = way[std::min(length, std::max(1, static_cast<int>(share * length)))];
  return instance;
}

}  // namespace

Cuts boldGuesses(const Sighting& seen) {
  Cuts cuts;
  for (const Instance& lead : seen.leads) cuts.emplace_back([&lead] { return lead; });
  if (!seen.attempt.run || seen.agents.empty()) return cuts;
  const Plan& plan = seen.attempt.run->plan;
  const auto isInvolved = [&seen](int row) { return std::ranges::count(seen.agents, row) > 0; };
  for (const bool alone : {true, false}) {
    for (const Step reach : {1, 2, 4, 16, plan.lastStep() + 1}) {
      cuts.emplace_back([=, &seen, &plan] {
        const Instance part = between(seen.instance, plan, seen.step - reach, seen.step + reach - 1);
        return alone ? withRows(part, isInvolved) : part;
      });
    }
    cuts.emplace_back([=, &seen] { return withRows(seen.instance, isInvolved); });
  }
  return cuts;
}

Cuts fewerAgents(const Sighting& seen, int count) {
  return withoutRows(seen.instance, 0, seen.instance.agentCount(), count);
}

Cuts fewerGoals(const Sighting& seen, int count) {
  return withoutRows(seen.instance, seen.instance.agentCount(), seen.instance.goalCount(), count);
}

Cuts shorterWays(const Sighting& seen) {
  Cuts cuts;
  // All at once, which keeps the moments at which they meet.
  const Step last = seen.plan.lastStep();
  for (Step steps = last / 2; steps > 0; steps /= 2) {
    cuts.emplace_back([=, &seen] { return between(seen.instance, seen.plan, steps, last); });
    cuts.emplace_back([=, &seen] { return between(seen.instance, seen.plan, 0, last - steps); });
  }
  for (AgentId agent = 0; agent < std::min(seen.instance.agentCount(), seen.instance.goalCount()); ++agent) {
    for (const double share : {1.0, 0.5, 0.25, 0.0}) {
      for (const bool movesStart : {true, false})
        cuts.emplace_back([=, &seen] { return drawnTogether(seen.instance, agent, movesStart, share); });
    }
  }
  return cuts;
}

}  // namespace antstick
