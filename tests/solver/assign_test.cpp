#include <numeric>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/model/limits.hpp"
#include "solver/paths/landmarks.hpp"
#include "solver/paths/search.hpp"
#include "solver/planners/assign/matrix_assignment.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

TEST(Assignment, SumUncrossesThePairs) {
  const Instance instance = drawn({"aB....Ab"});
  EXPECT_EQ(solved(instance, Assignment::Given)->metrics.assignedDistance, 12);
  EXPECT_EQ(solved(instance, Assignment::Sum)->metrics.assignedDistance, 2);
}

TEST(Assignment, GreedyTakesTheNearestGoalAndRegretsIt) {
  const Instance instance = drawn({"A..a.Bb"});
  EXPECT_EQ(solved(instance, Assignment::Greedy)->metrics.assignedDistance, 2 + 6);
  EXPECT_EQ(solved(instance, Assignment::Sum)->metrics.assignedDistance, 3 + 1);
}

TEST(Assignment, SumSharesALongWayRatherThanPushingLate) {
  const auto run = solved(drawn({"a..1..A"}), Assignment::Sum);
  EXPECT_EQ(run->metrics.makespan, 3);
  EXPECT_TRUE(run->events.empty());
}

TEST(Assignment, DiagonalsDoNotCutCorners) {
  EXPECT_EQ(solved(drawn({"a.", ".A"}, Connectivity::Eight))->metrics.distance, 1);
  EXPECT_EQ(solved(drawn({"a#", ".A"}, Connectivity::Eight))->metrics.distance, 2);
  EXPECT_EQ(solve(drawn({"a#", "#A"}, Connectivity::Eight)).status, Status::Unsolvable);
}

TEST(Assignment, TheThreeExactMethodsAgreeAndNeverSwap) {
  forAll(2000, [] {
    const Instance instance = anyInstance(10);
    const Total least = solved(instance, Assignment::Hungarian)->metrics.assignedDistance;
    for (const Assignment exact : {Assignment::Sum, Assignment::Jv}) {
      const auto run = solved(instance, exact);
      RC_ASSERT(run->metrics.assignedDistance == least);
      RC_ASSERT(run->metrics.events[EventKind::Swap] == 0);
    }
    RC_ASSERT(solved(instance, Assignment::Greedy)->metrics.assignedDistance >= least);
    RC_ASSERT(solved(instance, Assignment::Given)->metrics.assignedDistance >= least);
  });
}

TEST(Assignment, TheMatrixSolversMatchBruteForce) {
  forAll(500, [] {
    DistanceMatrix cost(anyOf(1, 6));
    for (int row = 0; row < cost.size(); ++row) std::ranges::generate(cost[row], [] { return anyOf(0, 12); });
    const auto totalOf = [&](const std::vector<int>& rowOf) {
      int total = 0;
      for (int column = 0; column < cost.size(); ++column) total += cost[rowOf[column]][column];
      return total;
    };
    std::vector<int> rows(cost.size());
    std::iota(rows.begin(), rows.end(), 0);
    int least = totalOf(rows);
    while (std::ranges::next_permutation(rows).found) least = std::min(least, totalOf(rows));
    Watch watch;
    for (const auto& rowOf : {solveHungarian(cost, watch), solveJonkerVolgenant(cost, watch)}) {
      RC_ASSERT(std::ranges::is_permutation(rowOf, rows));
      RC_ASSERT(totalOf(rowOf) == least);
    }
  });
}

TEST(Assignment, AMatrixPastTheLimitIsRefused) {
  EXPECT_THAT(errorOf([] { return DistanceMatrix(limits::kMatrixRows + 1); }),
              HasSubstr("the limit is 16,384"));
}

TEST(Components, AnUnbalancedOneIsNamed) {
  const Outcome outcome = solve(drawn({"abcAB#C"}));
  EXPECT_EQ(outcome.status, Status::Unsolvable);
  EXPECT_THAT(outcome.reason, HasSubstr("the goal (6, 0) holds 0 agents and 1 goal"));
}

TEST(Components, OnlyTheGivenPairingMindsAWallBetweenAnAgentAndItsGoal) {
  const Instance instance = drawn({"aB#bA"});
  EXPECT_EQ(solve(instance).status, Status::Solved);
  EXPECT_THAT(solve(instance, {.assignment = Assignment::Given}).reason,
              HasSubstr("agent 0 at (0, 0) is walled off"));
}

TEST(Landmarks, LeadToRoutesThatAreAsShort) {
  forAll(300, [] {
    const Instance instance = anyOf(0, 1) == 1 ? withAnyWeights(anyInstance(14)) : anyInstance(14);
    const auto run = solved(instance, Assignment::Given);
    const Graph graph(instance.map());
    const Landmarks landmarks(graph, anyOf(0, graph.nodeCount() - 1), Watch());
    Search search(graph);
    for (const Route& plain : run->routes) {
      const Route guided = search.shortestRoute(graph.nodeAt(plain.cells.front()),
                                                graph.nodeAt(plain.cells.back()), &landmarks);
      RC_ASSERT(lengthOf(guided, instance.map()) == lengthOf(plain, instance.map()));
    }
  });
}

}  // namespace
}  // namespace antstick::test
