#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/planners/simulate/simulate.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;

TEST(Swap, NeighboursTradeRoutesAndTurnBack) {
  const auto run = solved(drawn({"B.ab.A"}));
  EXPECT_THAT(run->events, ElementsAre(Event{0, 0, 1, {3, 0}, kNoEvent, EventKind::Swap}));
  EXPECT_EQ(run->plan.paths[0], (Path{{2, 0}, {1, 0}, {0, 0}}));
  EXPECT_EQ(run->plan.paths[1], (Path{{3, 0}, {4, 0}, {5, 0}}));
  EXPECT_EQ(run->metrics.distance, run->metrics.assignedDistance - 2);
}

TEST(Swap, AgentsOnEachOthersGoalNeverMove) {
  Instance instance = drawn({"ab"});
  instance.goals = {{1, 0}, {0, 0}};
  const auto run = solved(instance);
  EXPECT_EQ(run->metrics.makespan, 0);
  EXPECT_EQ(run->metrics.events[EventKind::Swap], 1);
}

TEST(Cuckoo, PushesAChainOfParkedAgents) {
  const auto run = solved(drawn({"a12.A"}));
  EXPECT_THAT(run->events, ElementsAre(Event{0, 0, 1, {1, 0}, kNoEvent, EventKind::Cuckoo},
                                       Event{0, 1, 2, {2, 0}, 0, EventKind::Cuckoo}));
  EXPECT_EQ(run->plan.paths[0], (Path{{0, 0}, {1, 0}}));
  EXPECT_EQ(run->plan.paths[2], (Path{{2, 0}, {3, 0}, {4, 0}}));
}

TEST(Cuckoo, TheIdleStepsOfAPushedAgentCountAsCost) {
  const auto run = solved(drawn({"a..1A"}));
  EXPECT_EQ(run->metrics.distance, 4);
  EXPECT_EQ(run->metrics.sumOfCosts, 6);
  EXPECT_EQ(run->metrics.waits(), 0);
}

TEST(Crossing, DiagonalsBecomeStraightMoves) {
  const auto run = solved(drawn({"ab", "BA"}, Connectivity::Eight));
  EXPECT_THAT(run->events, ElementsAre(Event{0, 0, 1, {1, 1}, kNoEvent, EventKind::Crossing}));
  EXPECT_EQ(run->plan.paths[0], (Path{{0, 0}, {0, 1}}));
}

TEST(NodeConflict, TheLongerRouteWinsAndTheQueueBehindTheLoserWaits) {
  const auto run = solved(drawn({"#b####",  //
                                 "#a####",  //
                                 "c....C",  //
                                 "#B####",  //
                                 "#A####"}));
  EXPECT_THAT(run->events,
              ElementsAre(Event{0, 0, 2, {1, 2}, kNoEvent, EventKind::NodeConflict, Verdict::LongerRoute},
                          Event{0, 1, 0, {1, 1}, 0, EventKind::Delay}));
  EXPECT_EQ(run->metrics.waits(), 2);
  EXPECT_EQ(run->metrics.potentialConflicts(), 1);
}

TEST(NodeConflict, BecomesASwapOneStepLater) {
  const auto run = solved(drawn({"Ba.bA"}));
  ASSERT_EQ(run->events.size(), 2U);
  EXPECT_EQ(run->events[0].verdict, Verdict::LowerNumber);
  EXPECT_EQ(run->events[1].kind, EventKind::Swap);
  EXPECT_EQ(run->events[1].step, 1);
}

TEST(NodeConflict, ACycleBeatsALongerRoute) {
  // a, b, c and d turn clockwise, and e wants to cut through them.
  Instance instance = drawn({"eab..", "#dc##"});
  instance.goals = {{2, 0}, {2, 1}, {1, 1}, {1, 0}, {4, 0}};
  const auto run = solved(instance);
  EXPECT_EQ(run->events.at(0), (Event{0, 4, 3, {1, 0}, kNoEvent, EventKind::NodeConflict, Verdict::Cycle}));
}

TEST(StepRule, EverySolvableInstanceEndsWithAValidPlan) {
  forAll(4000, [] {
    const Instance instance = anyInstance();
    const auto assignment = anyOf<Assignment>();
    const auto run = solved(instance, assignment);
    RC_ASSERT(checkPlan(instance, run->plan).empty());
    // Only a swap shortens the routes, by one cell each.
    RC_ASSERT(run->metrics.distance ==
              run->metrics.assignedDistance - 2 * run->metrics.events[EventKind::Swap]);
    RC_ASSERT(run->metrics.makespan <= run->metrics.assignedDistance);
  });
}

TEST(StepRule, ACauseIsAnEarlierEventOfTheSameStepWithAnAgentInCommon) {
  forAll(1000, [] {
    const auto run = solved(anyInstance());
    for (EventId id = 0; id < countOf(run->events); ++id) {
      const Event& event = run->events[id];
      RC_ASSERT(event.cause < id);
      RC_ASSERT(event.kind != EventKind::Delay || event.cause != kNoEvent);
      if (event.cause == kNoEvent) continue;
      const Event& cause = run->events[event.cause];
      RC_ASSERT(cause.step == event.step);
      RC_ASSERT(std::set({event.agent, event.other, cause.agent, cause.other}).size() < 4U);
    }
  });
}

}  // namespace
}  // namespace antstick::test
