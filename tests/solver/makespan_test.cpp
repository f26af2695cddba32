#include <numeric>
#include <set>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/experiment/generate/placement.hpp"
#include "solver/experiment/generate/terrain.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/model/figures.hpp"
#include "solver/paths/distance_matrix.hpp"
#include "solver/paths/search.hpp"
#include "solver/paths/tile_search.hpp"
#include "solver/planners/optimal/optimal.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Config = std::vector<Cell>;

/// The longest route and the total of every possible assignment.
std::vector<std::pair<Total, Total>> allAssignments(const Instance& instance) {
  const Graph graph(instance.map());
  Watch watch;
  const DistanceMatrix cost =
      measureDistances(graph, graph.nodesAt(instance.starts), graph.nodesAt(instance.goals), 1, watch);
  std::vector<int> goalOf(cost.size());
  std::iota(goalOf.begin(), goalOf.end(), 0);
  std::vector<std::pair<Total, Total>> results;
  do {
    auto& [longest, total] = results.emplace_back();
    for (int agent = 0; agent < cost.size(); ++agent) {
      longest = std::max<Total>(longest, cost[agent][goalOf[agent]]);
      total += cost[agent][goalOf[agent]];
    }
  } while (std::ranges::next_permutation(goalOf).found);
  return results;
}

/// Every set of cells that the agents can stand on one step later, as the validator judges it.
void addSuccessors(const Instance& rules, const Graph& graph, const Config& from, Plan& step,
                   std::set<Config>& into) {
  if (step.agentCount() == countOf(from)) {
    Instance move = rules;
    move.starts = from;
    move.goals.clear();
    if (!checkPlan(move, step).empty()) return;
    Config to(from.size());
    std::ranges::transform(step.paths, to.begin(), [](const Path& path) { return path.back(); });
    std::ranges::sort(to);
    into.insert(to);
    return;
  }
  const Cell here = from[step.paths.size()];
  std::set<Cell> options{here};
  for (const Node next : graph.neighbours(graph.nodeAt(here))) options.insert(graph.cellOf(next));
  for (const Cell next : options) {
    step.paths.push_back({here, next});
    addSuccessors(rules, graph, from, step, into);
    step.paths.pop_back();
  }
}

Step bruteForceMakespan(Instance instance) {
  const Graph graph(instance.map());
  std::ranges::sort(instance.starts);
  std::ranges::sort(instance.goals);
  std::set<Config> seen{instance.starts};
  std::set<Config> expanded;
  Step steps = 0;
  for (; !seen.contains(instance.goals); ++steps) {
    for (const Config& config : std::set(seen)) {
      Plan step;
      if (expanded.insert(config).second) addSuccessors(instance, graph, config, step, seen);
    }
  }
  return steps;
}

Instance lopsided(int side, int agents, Placement placement, std::uint64_t seed) {
  Random random(seed);
  return placeAgents(std::make_shared<Grid>(generateMap(Terrain::Rooms, side, side, random)), agents,
                     placement, random);
}

TEST(Bottleneck, IsTheLeastLongestAndThenTheLeastTotal) {
  forAll(800, [] {
    const Instance instance = anyOf(0, 2) == 2 ? withAnyWeights(anyInstance(9, 6)) : anyInstance(9, 6);
    const Metrics metrics = solved(instance, Assignment::Makespan)->metrics;
    RC_ASSERT((std::pair<Total, Total>(metrics.assignedLongest, metrics.assignedDistance) ==
               std::ranges::min(allAssignments(instance))));
  });
}

TEST(Sum, IsTheLeastTotalAndOnSmallMapsThenTheLeastLongest) {
  forAll(800, [] {
    const Instance instance = anyOf(0, 2) == 2 ? withAnyWeights(anyInstance(9, 6)) : anyInstance(9, 6);
    const Metrics metrics = solved(instance, Assignment::Sum)->metrics;
    const auto best = std::ranges::min(allAssignments(instance), {}, [](const auto& result) {
      return std::pair(result.second, result.first);
    });
    RC_ASSERT((std::pair<Total, Total>(metrics.assignedLongest, metrics.assignedDistance) == best));
  });
}

TEST(Sum, StaysExactWhenCrowdsMoveInBulk) {
  for (const Placement placement : {Placement::Side, Placement::Across, Placement::Cluster}) {
    for (const Connectivity connectivity : {Connectivity::Four, Connectivity::Eight}) {
      Instance instance = lopsided(60, 700, placement, 3);
      instance.connectivity = connectivity;
      EXPECT_EQ(solved(instance, Assignment::Sum)->metrics.assignedDistance,
                solved(instance, Assignment::Jv)->metrics.assignedDistance);
    }
  }
}

TEST(Optimal, AgreesWithBruteForceFromAnyWarmStart) {
  forAll(400, [] {
    const Instance instance = anyInstance(4, 3);
    const Step least = bruteForceMakespan(instance);
    const auto run = solved(instance, {.planner = Planner::Optimal});
    RC_ASSERT(run->metrics.makespan == least);
    RC_ASSERT(isProvenOptimal(*run));

    // A poor plan and no bound leave all the work to the flow.
    antstick::Run poor = *solved(instance, Assignment::Given);
    RC_ASSERT(poor.makespanBound <= least);
    poor.makespanBound = 0;
    Watch watch;
    lowerMakespan(Graph(instance.map()), poor, watch);
    RC_ASSERT(poor.plan.lastStep() == least);
    RC_ASSERT(checkPlan(instance, poor.plan).empty());
  });
}

TEST(Optimal, GivesValidPlansOfOneMakespanOnDenseGrids) {
  forAll(1000, [] {
    const Instance instance = anyInstance(10);
    antstick::Run poor = *solved(instance, Assignment::Given);
    Watch watch;
    lowerMakespan(Graph(instance.map()), poor, watch);
    RC_ASSERT(checkPlan(instance, poor.plan).empty());
    RC_ASSERT(poor.plan.lastStep() == solved(instance, {.planner = Planner::Optimal})->metrics.makespan);
  });
}

TEST(Optimal, AlsoHurriesTheAgentsWhosePathsItKeeps) {
  Total saved = 0;
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const Instance instance = generated(48, 48, 200, seed);
    saved += solved(instance, Assignment::Makespan)->metrics.sumOfCosts -
             solved(instance, {.planner = Planner::Optimal})->metrics.sumOfCosts;
  }
  EXPECT_GT(saved, 0);
}

TEST(Optimal, SettlesForTheAntsPlanWithItsBoundAndSaysSo) {
  const Instance instance = lopsided(24, 120, Placement::Across, 1);
  std::stop_source enough;
  enough.request_stop();
  const Outcome early = solve(instance, {.planner = Planner::Optimal}, {}, {}, enough.get_token());
  const Step least = solved(instance, {.planner = Planner::Optimal})->metrics.makespan;
  EXPECT_GT(early.run->metrics.makespan, least);
  EXPECT_LT(early.run->makespanBound, least);
  EXPECT_THAT(early.warnings, ElementsAre(HasSubstr("before the makespan was proven optimal")));
}

TEST(Tiles, SpreadAsTheGraphDoes) {
  forAll(200, [] {
    const Instance instance = anyInstance(26);
    const Graph graph(instance.map());
    const Tiles tiles(graph);
    std::set<Node> expected;
    std::set<Node> found;
    SpotSet from(tiles);
    for (const Node node : graph.nodesAt(instance.starts)) {
      from.add(tileOf(tiles.spotOf(node)), bitOf(tiles.spotOf(node)));
      expected.insert(node);
      expected.insert(graph.neighbours(node).begin(), graph.neighbours(node).end());
    }
    const auto add = [&](Tile tile, Bits bits) {
      forEachSpot(tile, bits, [&](Spot spot) { found.insert(tiles.nodeAt(spot)); });
    };
    from.drain([&](Tile tile, Bits bits) { tiles.spread(tile, bits, add); });
    RC_ASSERT(found == expected);
  });
}

TEST(Tiles, AreSearchedAsTheGraphIsAlsoAfterASearchThatEndedEarly) {
  forAll(100, [] {
    const Instance instance = anyInstance(26);
    const Graph graph(instance.map());
    const Tiles tiles(graph);
    Search plain(graph);
    TileSearch tiled(tiles);
    for (int round = 0; round < 3; ++round) {
      const Node source = anyOf(0, graph.nodeCount() - 1);
      const Distance radius = anyOf(0, 40);
      std::multiset<std::pair<Node, Distance>> expected;
      std::multiset<std::pair<Node, Distance>> found;
      plain.explore(source, [&](Node node, Distance distance) {
        if (distance <= radius) expected.emplace(node, distance);
        return true;
      });
      tiled.explore(
          source, [&](Distance distance) { return distance <= radius; },
          [&](Tile tile, Bits bits, Distance distance) {
            forEachSpot(tile, bits, [&](Spot spot) { found.emplace(tiles.nodeAt(spot), distance); });
          });
      RC_ASSERT(found == expected);
    }
  });
}

TEST(Optimal, NamesTheDoorwayThatHoldsTheAgentsUp) {
  const auto run = solved(drawn({"ab.#.AB", "cd...CD", "ef.#.EF"}), {.planner = Planner::Optimal});
  // Six agents pass the door at steps 2 to 7. The last has two moves left, to the nearest goal.
  EXPECT_EQ(run->metrics.makespan, 9);
  // In 8 steps five get through. The first stands next to it, and competes with none.
  EXPECT_THAT(run->straits, ElementsAre(Strait{{3, 1}, 4}));
  EXPECT_THAT(solved(drawn({"a..A", "b..B"}), {.planner = Planner::Optimal})->straits, ElementsAre());
}

TEST(Optimal, KeepsTheAntsPlanWhereItsSearchWouldNotFitInMemory) {
  // Two agents reach the only door at once, and then cross a vast hall.
  auto grid = std::make_shared<Grid>(1100, 1100);
  for (int y = 0; y < grid->height(); ++y) grid->set({1, y}, y == 1 ? 1 : kWall);
  const Outcome outcome =
      solve({.grid = grid, .starts = {{0, 0}, {0, 2}}, .goals = {{1099, 1098}, {1098, 1099}}},
            {.planner = Planner::Optimal});
  ASSERT_EQ(outcome.status, Status::Solved);
  EXPECT_EQ(outcome.run->metrics.makespan, outcome.run->makespanBound + 1);
  EXPECT_THAT(outcome.warnings, ElementsAre(testing::HasSubstr("would not fit in memory")));
}

TEST(Optimal, ClosesInFromBothSidesAndEndsTheSameOnAnyThreads) {
  for (const Connectivity connectivity : {Connectivity::Four, Connectivity::Eight}) {
    Instance instance = lopsided(40, 300, Placement::Across, 2);
    instance.connectivity = connectivity;
    const auto alone = solved(instance, {.planner = Planner::Optimal, .threads = 1});
    for (const int threads : {1, 3}) {
      const std::stop_source never;
      const auto run =
          solve(instance, {.planner = Planner::Optimal, .threads = threads}, {}, {}, never.get_token()).run;
      EXPECT_TRUE(run->plan == alone->plan);
      EXPECT_TRUE(std::ranges::is_sorted(run->search, std::greater(), &SearchPoint::objective));
      EXPECT_TRUE(std::ranges::is_sorted(run->search, {}, &SearchPoint::bound));
      EXPECT_GT(run->search.front().objective, run->search.front().bound);
      EXPECT_EQ(run->search.back().objective, run->search.back().bound);
    }
  }
}

TEST(Optimal, LetsNoAgentDawdleThatHasTimeToSpare) {
  Instance instance = drawn({"ab.#.AB", "cd...CD", "ef.#.EF", "#######", "g..G..."});
  const Path path = solved(instance, {.planner = Planner::Optimal})->plan.paths.back();
  EXPECT_THAT(path, ElementsAre(Cell(0, 4), Cell(1, 4), Cell(2, 4), Cell(3, 4)));
}

TEST(Weights, MakeADetourCheaperAndTheOptimalPlannerRefusesThem) {
  Instance instance = drawn({"a.A", "..."});
  instance.grid =
      std::make_shared<Grid>(parseMap({"w.map", "type weighted\nheight 2\nwidth 3\nmap\n.9.\n1.2\n"}));
  for (const Assignment assignment : valuesOf<Assignment>()) {
    const Metrics metrics = solved(instance, assignment)->metrics;
    EXPECT_EQ(std::pair(metrics.distance, metrics.makespan), std::pair(Total{1 + 1 + 2 + 2}, 4))
        << nameOf(assignment);
  }
  EXPECT_THAT(errorOf([&] { solve(instance, {.planner = Planner::Optimal}); }),
              HasSubstr("would ignore this map's weights"));
}

}  // namespace
}  // namespace antstick::test
