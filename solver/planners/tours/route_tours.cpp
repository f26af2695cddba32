#include "solver/planners/tours/route_tours.hpp"

#include <cmath>
#include <unordered_map>

#include "solver/model/words.hpp"
#include "solver/paths/farthest.hpp"
#include "solver/paths/one_ways.hpp"
#include "solver/paths/search.hpp"
#include "solver/paths/shortest_routes.hpp"
#include "solver/planners/tours/anneal.hpp"
#include "solver/planners/tours/bound.hpp"
#include "solver/planners/tours/deal.hpp"
#include "solver/planners/tours/nrpa.hpp"
#include "solver/planners/tours/walkable.hpp"
#include "solver/planners/trace/tour_frames.hpp"

namespace antstick {
namespace {

/// Under a time limit `nrpa` starts afresh until the time is up. In `hybrid` it gets a small part of the
/// time.
void searchByNrpa(const Sites& sites, BestTours& best, double typicalLeg, const Options& options,
                  const Watch& watch, TourFrames* frames) {
  const bool alone = options.router == Router::Nrpa;
  const Nrpa::Settings settings{options.nrpaLevel(), options.nrpaIterations()};
  const double rollouts = std::pow(settings.iterations, settings.level);
  const double begun = watch.elapsed();
  const std::optional<double> deadline = watch.searchDeadline();
  const double seconds = (deadline.value_or(1e9) - begun) * (alone ? 1 : 0.05);
  Nrpa nrpa(sites, settings, typicalLeg, options.seed);
  double done = 0;
  const auto goesOn = [&] { return !watch.shouldSettle() && watch.elapsed() - begun < seconds; };
  do {
    nrpa.search(
        [&](const ScoredTours& rollout) {
          if (sites.hasDeadOrders()) {
            Tours tours = rollout.tours;
            makeWalkable(sites, tours, watch);
            best.offer(tours, sites.objectiveOf(tours));
          } else {
            best.offer(rollout.tours, rollout.objective);
          }
          best.show(!alone ? 0 : deadline ? (watch.elapsed() - begun) / seconds : ++done / rollouts);
          return goesOn();
        },
        frames != nullptr ? frames->listenerFor(settings) : nullptr);
  } while (alone && deadline && goesOn());
  if (frames != nullptr) frames->endRollouts();
}

/// Deals the goals round the agents in the order listed, passing over an agent that is walled off from one.
Tours listedTours(const Graph& graph, const Sites& sites, const Instance& instance) {
  std::unordered_map<Node, Site> siteAt;
  for (Site goal = sites.agentCount(); goal < sites.count(); ++goal) siteAt[sites.nodeOf(goal)] = goal;
  Tours tours = sites.emptyTours();
  for (int index = 0; index < instance.goalCount(); ++index) {
    const Site goal = siteAt[graph.nodeAt(instance.goals[index])];
    AgentId agent = index % sites.agentCount();
    while (sites.componentOf(agent) != sites.componentOf(goal)) agent = (agent + 1) % sites.agentCount();
    tours[agent].push_back(goal);
  }
  return tours;
}

std::string describeDeadEnds(const DeadEnds& ends, const Graph& graph, const Sites& sites, const Map& map) {
  const std::vector<Cell> goals =
      mapped(ends.goals, [&](Site goal) { return graph.cellOf(sites.nodeOf(goal)); });
  return "no way leads from one of the goals " + listedPlaces(map, goals) +
         " to another, so each needs an agent of its own, and only " + counted(ends.agents, "agent") +
         " can reach them";
}

/// Joins the shortest routes from each site of a tour to the next.
std::vector<Route> routesAlong(const Graph& graph, const Sites& sites, const Tours& tours, int threads,
                               Watch& watch) {
  std::vector<Node> from;
  std::vector<Node> to;
  for (const std::vector<Site>& tour : tours) {
    for (std::size_t i = 1; i < tour.size(); ++i) {
      from.push_back(sites.nodeOf(tour[i - 1]));
      to.push_back(sites.nodeOf(tour[i]));
    }
  }
  const std::vector<Route> legs = shortestRoutes(graph, from, to, threads, watch);
  auto leg = legs.begin();
  std::vector<Route> routes;
  for (const std::vector<Site>& tour : tours) {
    Route& route = routes.emplace_back(Route{{graph.cellOf(sites.nodeOf(tour.front()))}});
    for (std::size_t i = 1; i < tour.size(); ++i, ++leg) {
      route.cells.insert(route.cells.end(), leg->cells.begin() + 1, leg->cells.end());
      route.agenda.push_back(countOf(route.cells) - 1);
    }
  }
  return routes;
}

}  // namespace

std::vector<int> unreachableGoals(const Graph& graph, const Instance& instance, const Watch& watch) {
  const std::vector<Step> moves = movesFrom(graph, graph.nodesAt(instance.starts), watch);
  return numbersWhere(instance.goalCount(),
                      [&](int goal) { return moves[graph.nodeAt(instance.goals[goal])] == kUnreached; });
}

std::string describeUnreachable(const Instance& instance, const std::vector<int>& goals) {
  return "no agent can reach the goal " + instance.map().nameOf(instance.goals[goals.front()]) +
         (goals.size() > 1 ? ", nor " + grouped(countOf(goals) - 1) + " more" : "");
}

std::optional<std::string> routeTours(const Graph& graph, Run& run, std::vector<std::string>& warnings,
                                      Watch& watch) {
  const Options& options = run.options;
  watch.enter(Phase::Distances);
  const Sites sites(graph, run.instance, findComponents(graph, run.instance), options.threads, watch);

  watch.enter(Phase::Tours);
  Tours greedy = greedyTours(sites, watch);
  if (const auto ends = makeWalkable(sites, greedy, watch))
    return describeDeadEnds(*ends, graph, sites, run.instance.map());
  Total greedyTotal = 0;
  for (const std::vector<Site>& tour : greedy) greedyTotal += sites.lengthOf(tour);
  const double typicalLeg = std::max(1.0, static_cast<double>(greedyTotal) / std::max(1, sites.goalCount()));
  watch.holdResult();
  const auto draw = [&](const Tours& tours, TourDraft& draft) {
    for (const std::vector<Site>& tour : tours)
      draft.tours.push_back(mapped(tour, [&](Site site) { return graph.cellOf(sites.nodeOf(site)); }));
  };
  const auto frames =
      watch.tracer() != nullptr ? std::make_unique<TourFrames>(*watch.tracer(), graph, sites) : nullptr;
  const auto improved = [&](const Tours& tours, double objective) {
    if (frames) frames->addBest(tours, objective);
  };
  BestTours best(watch, {.secondsBetween = 0.1, .draw = draw, .improved = improved});
  // `nrpa` reports its own tours even where the baseline's are better, so that the two can be compared.
  const Tours listed = options.router == Router::Given ? listedTours(graph, sites, run.instance) : greedy;
  Tours first = listed;
  makeWalkable(sites, first, watch);
  if (first != listed)
    warnings.emplace_back(
        "the one-way edges do not allow the listed order, so some goals are dealt otherwise");
  if (options.router != Router::Nrpa || sites.goalCount() == 0) best.offer(first, sites.objectiveOf(first));
  best.show(0);

  watch.enter(Phase::Bound);
  run.objectiveBound = boundObjective(sites, greedy, watch);
  best.setFixedBound(run.objectiveBound);

  watch.enter(Phase::Tours);
  if (options.searchesForTours() && sites.goalCount() > 0) {
    searchByNrpa(sites, best, typicalLeg, options, watch, frames.get());
    if (options.router == Router::Hybrid) anneal(sites, best, typicalLeg, options, watch);
  }
  run.search = best.search();

  watch.enter(Phase::Routes);
  run.routes = routesAlong(graph, sites, *best.result(), options.threads, watch);
  if (frames) frames->addResult(run.routes);
  return std::nullopt;
}

}  // namespace antstick
