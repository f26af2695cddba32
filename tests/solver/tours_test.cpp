#include <numeric>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/explain/dossier.hpp"
#include "solver/history/snapshot.hpp"
#include "solver/planners/simulate/simulate.hpp"
#include "solver/planners/tours/deal.hpp"
#include "solver/planners/tours/lin_kernighan.hpp"
#include "solver/planners/tours/local_moves.hpp"
#include "solver/planners/tours/nrpa.hpp"
#include "solver/planners/tours/ruin_and_recreate.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Instance asCmapf(Instance instance, int agents = 1000) {
  instance.mode = Mode::Cmapf;
  instance.starts.resize(std::min(agents, instance.agentCount()));
  return instance;
}

struct Reduced {
  explicit Reduced(const Instance& instance)
      : graph(instance.map()), sites(graph, instance, findComponents(graph, instance), 1, watch) {}
  Watch watch;
  Graph graph;
  Sites sites;
};

double objectiveOfRun(const antstick::Run& run) {
  return objectiveOf(run.metrics.assignedLongest, run.metrics.assignedDistance, run.instance.agentCount());
}

/// Tries every order of the sites that begins with the first start, cut into tours at the starts.
double bruteForceObjective(const Sites& sites) {
  std::vector<Site> order(sites.count() - 1);
  std::iota(order.begin(), order.end(), 1);
  double least = 1e18;
  do {
    Tours tours = sites.emptyTours();
    AgentId agent = 0;
    for (const Site site : order) {
      if (site < sites.agentCount()) {
        agent = site;
      } else {
        tours[agent].push_back(site);
      }
    }
    least = std::min(least, sites.objectiveOf(tours));
  } while (std::ranges::next_permutation(order).found);
  return least;
}

/// A straight route along the top row, with goals on these columns.
Route alongRow(int from, const std::vector<int>& goals) {
  Route route{{{from, 0}}};
  for (const int goal : goals) {
    while (from != goal) route.cells.emplace_back(from += goal > from ? 1 : -1, 0);
    route.agenda.push_back(countOf(route.cells) - 1);
  }
  return route;
}

Recording walked(const std::string& row, const std::vector<Route>& routes) {
  Watch watch;
  return simulate(asCmapf(drawn({row})), routes, watch);
}

TEST(Agendas, ASwapExchangesThemWhole) {
  const Recording run = walked("AB.ab.CD", {alongRow(3, {6, 7}), alongRow(4, {1, 0})});
  EXPECT_EQ((*run.events)[0].kind, EventKind::Swap);
  EXPECT_EQ(run.plan.paths[0].back(), Cell(0, 0));
  EXPECT_EQ(run.plan.paths[1].back(), Cell(7, 0));
}

TEST(Agendas, TheCuckooStopsAndThePushedAgentGoesOn) {
  const Recording run = walked("a.b.A", {alongRow(0, {4}), alongRow(2, {})});
  EXPECT_EQ(run.plan.paths[0], (Path{{0, 0}, {1, 0}}));
  EXPECT_EQ(run.plan.paths[1], (Path{{2, 0}, {2, 0}, {3, 0}, {4, 0}}));
}

TEST(Agendas, AGoalCountsWhoeverStandsOnItAndItsTailIsCut) {
  // b passes the goal that a is heading for, so a stops where it is.
  const Recording run = walked("a....bAB", {alongRow(0, {6}), alongRow(5, {7})});
  EXPECT_EQ(run.plan.paths[0], (Path{{0, 0}, {1, 0}}));
}

TEST(Tours, EveryRouterGivesAValidPlanOnAnyGrid) {
  forAll(1500, [] {
    const Instance instance = anyCmapfInstance();
    const bool anneals = anyOf(0, 49) == 49;
    const auto run = solved(instance, {.router = anneals ? Router::Hybrid : static_cast<Router>(anyOf(1, 3)),
                                       .iterations = 2,
                                       .threads = 1});
    RC_ASSERT(checkPlan(instance, run->plan).empty());
    RC_ASSERT(run->metrics.distance <= run->metrics.assignedDistance);
    RC_ASSERT(run->objectiveBound <= objectiveOfRun(*run));
    const History history(run);
    const Step step = anyOf(0, history.lastStep());
    RC_ASSERT(countOf(snapshotOf(history, step).goals) == history.tallies()[step].goalsLeft);
    RC_ASSERT(history.tallies().back().goalsLeft == 0);
  });
}

TEST(Tours, HybridFindsTheOptimumOfSmallInstancesAndTheBoundStaysBelowIt) {
  forAll(150, [] {
    Instance instance = anyCmapfInstance(9, 3, 6);
    if (anyOf(0, 2) == 2) instance = withAnyWeights(instance);
    const double optimum = bruteForceObjective(Reduced(instance).sites);
    const auto run = solved(instance, Options{.threads = 1});
    RC_ASSERT(objectiveOfRun(*run) == optimum);
    RC_ASSERT(run->objectiveBound <= optimum);
  });
}

TEST(Tours, MovesKeepEveryGoalAndNeverCostMoreThanAllowed) {
  forAll(200, [] {
    const Reduced reduced(anyCmapfInstance(9, 4));
    const Sites& sites = reduced.sites;
    TourSet set(sites, greedyTours(sites, reduced.watch));
    LengthCost cost;
    cost.fit(set.lengths(), 3);
    Random random(anyOf(0, 1000));
    LocalMoves moves(sites, set, cost, random);
    RuinAndRecreate ruin(sites, set, cost, random);
    const auto trueCost = [&] {
      double sum = 0;
      for (const auto& tour : set.tours()) sum += cost(sites.lengthOf(tour));
      return sum;
    };
    for (int attempt = 0; attempt < 300; ++attempt) {
      const double before = trueCost();
      const bool changed = attempt % 10 == 0 ? ruin.attempt(4) : moves.attempt(4);
      RC_ASSERT((changed ? trueCost() < before + 4 + 1e-6 : trueCost() == before));
    }
    std::set<Site> seen;
    for (const auto& tour : set.tours()) seen.insert(tour.begin(), tour.end());
    RC_ASSERT(countOf(seen) == sites.count());
  });
}

TEST(LinKernighan, KeepsEachToursStartAndGoalsAndKnowsItsLength) {
  forAll(200, [] {
    const Instance instance = anyCmapfInstance(9, 3, 40);
    Reduced reduced(anyOf(0, 1) == 0 ? instance : withAnyWeights(instance));
    Random random(anyOf(0, 99));
    LinKernighan search(reduced.sites, random);
    for (const std::vector<Site>& tour : greedyTours(reduced.sites, reduced.watch)) {
      search.begin(tour, reduced.watch);
      RC_ASSERT(search.length() <= reduced.sites.lengthOf(tour));
      for (int kick = 0; kick < 30; ++kick) {
        const Total before = search.length();
        search.kick(kick % 3);
        RC_ASSERT(search.length() <= before + kick % 3);
        RC_ASSERT(search.length() == reduced.sites.lengthOf(search.tour()));
      }
      RC_ASSERT(search.tour().front() == tour.front());
      RC_ASSERT(std::ranges::is_permutation(search.tour(), tour));
    }
  });
}

TEST(LinKernighan, FindsAWayThroughEveryCellOfAnOpenRoom) {
  Instance instance{.grid = std::make_shared<Grid>(12, 12), .starts = {{0, 0}}, .mode = Mode::Cmapf};
  instance.goals = instance.grid->freeCells();
  Reduced reduced(instance);
  Random random(1);
  std::vector<Site> tour(reduced.sites.goalCount());
  std::iota(tour.begin(), tour.end(), 1);
  random.shuffle(tour);
  tour.insert(tour.begin(), 0);
  LinKernighan search(reduced.sites, random);
  search.begin(tour, reduced.watch);
  for (int kick = 0; kick < 500; ++kick) search.kick(0);
  EXPECT_EQ(search.length(), 143);
}

TEST(Nrpa, BeatsAsManyRolloutsWithoutAdaptation) {
  for (int seed = 1; seed <= 5; ++seed) {
    const Reduced reduced(asCmapf(generated(30, 30, 60, seed), 3));
    const auto best = [&](double learningRate) {
      int rollouts = 0;
      const double objective = Nrpa(reduced.sites, {2, 50, learningRate}, 5, seed)
                                   .search([&](const ScoredTours&) { return ++rollouts > 0; })
                                   .objective;
      EXPECT_EQ(rollouts, 2500);
      return objective;
    };
    EXPECT_LT(best(1), best(0)) << "seed " << seed;
  }
}

TEST(Tours, WithoutALimitOnlyTheSeedDecides) {
  const Instance instance = asCmapf(generated(30, 30, 40), 3);
  EXPECT_EQ(solved(instance, Options{.threads = 1})->plan, solved(instance, Options{.threads = 3})->plan);
  EXPECT_NE(solved(instance, {.router = Router::Nrpa, .level = 1, .seed = 1})->plan,
            solved(instance, {.router = Router::Nrpa, .level = 1, .seed = 2})->plan);
}

TEST(Tours, ASearchSettlesForItsBestOnRequestAndGivesUpOnAStop) {
  const Instance instance = asCmapf(generated(30, 30, 80), 4);
  for (const Router router : {Router::Nrpa, Router::Hybrid}) {
    for (const bool settle : {true, false}) {
      std::stop_source source;
      double shown = 0;
      const auto onDraft = [&](const Progress& progress) {
        if (!progress.draft) return;
        shown = progress.draft->search.back().objective;
        source.request_stop();
      };
      const Outcome outcome =
          solve(instance, {.router = router, .level = 8, .timeLimit = 1e6},
                settle ? std::stop_token() : source.get_token(), onDraft, source.get_token());
      ASSERT_EQ(outcome.status, settle ? Status::Solved : Status::Cancelled);
      EXPECT_TRUE(!settle || objectiveOfRun(*outcome.run) <= shown);
    }
  }
}

TEST(Tours, AnUnreachableGoalIsNamedOrSkipped) {
  const Instance instance = asCmapf(drawn({"a.A#BC"}));
  EXPECT_EQ(solve(instance).reason, "no agent can reach the goal (4, 0), nor 1 more");
  const Outcome outcome = solve(instance, {.skipUnreachable = true});
  EXPECT_THAT(outcome.run->instance.goals, ElementsAre(Cell{2, 0}));
  EXPECT_THAT(outcome.warnings, ElementsAre(HasSubstr("left out 2 goals")));
  EXPECT_EQ(solve(asCmapf(drawn({"a#A"})), {.skipUnreachable = true}).run->metrics.makespan, 0);
}

TEST(Tours, TheValidatorWantsEveryGoalVisitedButNotHeld) {
  const Instance instance = asCmapf(drawn({"BaA."}));
  EXPECT_THAT(checkPlan(instance, {{{{1, 0}, {2, 0}, {3, 0}}}}),
              ElementsAre(Violation{ViolationKind::Unfinished, 2, {}, {0, 0}}));
}

}  // namespace
}  // namespace antstick::test
