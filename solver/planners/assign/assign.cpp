#include "solver/planners/assign/assign.hpp"

#include "solver/model/words.hpp"
#include "solver/paths/farthest.hpp"
#include "solver/paths/one_ways.hpp"
#include "solver/paths/search.hpp"
#include "solver/paths/shortest_routes.hpp"
#include "solver/planners/assign/bottleneck.hpp"
#include "solver/planners/assign/decompose.hpp"
#include "solver/planners/assign/matrix_assignment.hpp"
#include "solver/planners/assign/tight_pairs.hpp"
#include "solver/planners/trace/assignment_frames.hpp"

namespace antstick {
namespace {

/// Each agent in turn takes the nearest goal that is still free. Where one-way edges leave it none, others
/// make room.
std::vector<Node> pairGreedily(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                               Watch& watch, AssignmentFrames* frames) {
  watch.enter(Phase::Assign);
  std::vector<int> freeGoalAt(graph.nodeCount(), -1);
  for (int goal = 0; goal < countOf(goals); ++goal) freeGoalAt[goals[goal]] = goal;
  std::vector<int> targets(starts.size(), -1);
  Search search(graph);
  for (AgentId agent = 0; agent < countOf(starts); ++agent) {
    watch.report(agent, countOf(starts));
    search.explore(starts[agent], [&](Node node, Distance) {
      if (freeGoalAt[node] < 0) return true;
      std::swap(targets[agent], freeGoalAt[node]);
      return false;
    });
    if (frames != nullptr && targets[agent] >= 0)
      frames->addChoice(agent, targets[agent], search.distances());
  }
  if (std::ranges::count(targets, -1) > 0) {
    Reach reach(graph, starts, goals, 1, watch);
    targets = completeMatching(reach, targets, watch);
  }
  return mapped(targets, [&](int goal) { return goals[goal]; });
}

/// The paper's pipeline: a search per goal, the matrix, and an assignment solver.
std::vector<Node> pairByMatrix(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                               const std::vector<Component>& components, const Options& options, Watch& watch,
                               AssignmentFrames* frames) {
  std::vector<Node> targets(starts.size());
  for (const Component& component : components) {
    const std::vector<Node> rows = mapped(component.goals, [&](int goal) { return goals[goal]; });
    const std::vector<Node> columns = mapped(component.agents, [&](AgentId agent) { return starts[agent]; });
    const auto [seeRow, seeMove] = frames != nullptr ? frames->observersFor(component, options.assignment)
                                                     : std::pair<RowObserver, MatchingObserver>();
    watch.enter(Phase::Distances);
    DistanceMatrix cost = measureDistances(graph.reversed(), rows, columns, options.threads, watch, seeRow);
    if (graph.isDirected()) cost.priceUnreached();
    watch.enter(Phase::Assign);
    const std::vector<int> rowOf = options.assignment == Assignment::Jv
                                       ? solveJonkerVolgenant(cost, watch, seeMove)
                                       : solveHungarian(cost, watch, seeMove);
    for (int column = 0; column < cost.size(); ++column)
      targets[component.agents[column]] = rows[rowOf[column]];
  }
  return targets;
}

std::vector<Node> pairByBottleneck(const Graph& graph, std::span<const Node> starts,
                                   std::span<const Node> goals, Distance atLeast, int threads, Watch& watch) {
  watch.enter(Phase::Assign);
  Reach reach(graph, starts, goals, threads, watch);
  const Distance limit = findBottleneck(reach, atLeast, watch);
  return mapped(cheapestWithin(reach, limit, watch), [&](int goal) { return goals[goal]; });
}

std::vector<Route> routeByFlow(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                               Watch& watch, AssignmentFrames* frames) {
  watch.enter(Phase::Assign);
  const Transport transport = solveTransport(graph, starts, goals, watch);
  if (frames != nullptr) frames->addFlow(transport.potential);
  watch.enter(Phase::Routes);
  std::vector<Route> routes = decompose(graph, transport, starts, goals, watch);
  shortenLongest(graph, transport, routes, watch);
  return routes;
}

/// Where every move weighs 1, the least longest route bounds the makespan, and so does the least mean one.
Step boundFrom(const std::vector<Route>& routes, Assignment assignment) {
  if (assignment == Assignment::Greedy || assignment == Assignment::Given || routes.empty()) return 0;
  Total moves = 0;
  Step longest = 0;
  for (const Route& route : routes) {
    moves += countOf(route.cells) - 1;
    longest = std::max(longest, countOf(route.cells) - 1);
  }
  return assignment == Assignment::Makespan
             ? longest
             : static_cast<Step>((moves + countOf(routes) - 1) / countOf(routes));
}

std::optional<std::string> whyUnbalanced(const Instance& instance, const std::vector<Component>& components) {
  const Component* smallest = nullptr;
  const auto members = [](const Component& part) { return part.agents.size() + part.goals.size(); };
  for (const Component& part : components) {
    if (part.agents.size() == part.goals.size()) continue;
    if (smallest == nullptr || members(part) < members(*smallest)) smallest = &part;
  }
  if (smallest == nullptr) return std::nullopt;
  const std::string landmark =
      smallest->agents.size() > smallest->goals.size()
          ? "the start " + instance.map().nameOf(instance.starts[smallest->agents.front()])
          : "the goal " + instance.map().nameOf(instance.goals[smallest->goals.front()]);
  return "the part of the map around " + landmark + " holds " + counted(countOf(smallest->agents), "agent") +
         " and " + counted(countOf(smallest->goals), "goal") +
         ". AMAPF needs as many of each in every connected part";
}

/// Hall's theorem: without a matching of agents to goals that they can reach, some have too few partners.
std::optional<std::string> whyTrapped(const Graph& graph, const Instance& instance, Watch& watch) {
  if (!hasNoWayBack(graph)) return std::nullopt;
  const Transport transport =
      solveTransport(graph, graph.nodesAt(instance.starts), graph.nodesAt(instance.goals), watch);
  if (transport.trap.empty()) return std::nullopt;
  const auto isInside = [&](Cell cell) { return transport.trap[graph.nodeAt(cell)]; };
  const std::vector<AgentId> agents =
      numbersWhere(instance.agentCount(), [&](AgentId agent) { return isInside(instance.starts[agent]); });
  const std::vector<Cell> goals = filtered(instance.goals, isInside);
  const std::string who = (agents.size() == 1 ? "agent " : "agents ") + listedNumbers(agents, 5);
  const std::string where =
      (goals.size() == 1 ? "the goal " : "the goals ") + listedPlaces(instance.map(), goals);
  if (transport.isOutOfReach)
    return "the one-way edges let " + (agents.empty() ? "no agent" : "only " + who) + " reach " + where;
  return "the one-way edges let " + who + " reach " + (goals.empty() ? "no goal" : "only " + where);
}

}  // namespace

std::optional<std::string> whyUnassignable(const Graph& graph, const Instance& instance,
                                           const std::vector<Component>& components, Assignment assignment,
                                           Watch& watch) {
  if (auto reason = whyUnbalanced(instance, components)) return reason;
  if (auto reason = whyTrapped(graph, instance, watch)) return reason;
  const auto reason =
      assignment == Assignment::Given ? whyCutOff(graph, instance, components, "given goal") : std::nullopt;
  return reason ? std::optional(*reason + ". Any method but 'given' solves this instance") : std::nullopt;
}

Assigned assignRoutes(const Graph& graph, const Instance& instance, const std::vector<Component>& components,
                      const Options& options, Watch& watch) {
  const std::vector<Node> starts = graph.nodesAt(instance.starts);
  std::vector<Node> goals = graph.nodesAt(instance.goals);
  watch.enter(Phase::Bound);
  Assigned assigned{.makespanBound = farthestFromNearest(graph, starts, goals, watch)};
  const auto frames =
      watch.tracer() != nullptr ? std::make_unique<AssignmentFrames>(*watch.tracer(), graph) : nullptr;
  switch (options.assignment) {
    case Assignment::Sum: assigned.routes = routeByFlow(graph, starts, goals, watch, frames.get()); break;
    case Assignment::Makespan:
      goals = pairByBottleneck(graph, starts, goals, assigned.makespanBound, options.threads, watch);
      break;
    case Assignment::Jv:
    case Assignment::Hungarian:
      goals = pairByMatrix(graph, starts, goals, components, options, watch, frames.get());
      break;
    case Assignment::Greedy: goals = pairGreedily(graph, starts, goals, watch, frames.get()); break;
    case Assignment::Given: break;
  }
  if (options.assignment != Assignment::Sum) {
    watch.enter(Phase::Routes);
    assigned.routes = shortestRoutes(graph, starts, goals, options.threads, watch);
  }
  if (frames) frames->addResult(assigned.routes, options.assignment);
  if (!graph.isWeighted())
    assigned.makespanBound = std::max(assigned.makespanBound, boundFrom(assigned.routes, options.assignment));
  return assigned;
}

}  // namespace antstick
