#include <gmock/gmock.h>

#include "solver/check/verdict.hpp"
#include "solver/experiment/shrink/small_case.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/planted.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

bool failsBy(const UserSolver& solver, const Instance& instance, const std::string& name) {
  if (instance.starts.empty() || solve(instance).status != Status::Solved) return false;
  const Attempt attempt = runSolver(solver, instance, {});
  if (!attempt.run) return attempt.failure->name() == name;
  return std::ranges::any_of(violationsOf(*attempt.run),
                             [&](const Violation& violation) { return nameOf(violation.kind) == name; });
}

void expectMinimal(const SmallCase& found, const UserSolver& solver, const std::string& name) {
  const Instance& instance = found.sighting.instance;
  EXPECT_EQ(found.name, name);
  EXPECT_TRUE(found.isMinimal());
  EXPECT_EQ(instance.agentCount(), 2);
  EXPECT_LE(instance.grid->freeCells().size(), 8U);
  EXPECT_TRUE(failsBy(solver, instance, name));
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
    Instance fewer = instance;
    fewer.starts.erase(fewer.starts.begin() + agent);
    fewer.goals.erase(fewer.goals.begin() + agent);
    EXPECT_FALSE(failsBy(solver, fewer, name));
  }
  for (const Cell cell : instance.grid->freeCells()) {
    if (std::ranges::count(instance.starts, cell) + std::ranges::count(instance.goals, cell) > 0) continue;
    Grid grid = *instance.grid;
    grid.set(cell, kWall);
    Instance filled = instance;
    filled.grid = std::make_shared<Grid>(grid);
    EXPECT_FALSE(failsBy(solver, filled, name));
  }
}

Instance labelledRooms(int side, int agents) { return labelled(generated(side, side, agents)); }

TEST(Hunt, FindsEachPlantedBugAndLeavesACaseFromWhichNothingCanGo) {
  const Scratch scratch;
  for (const auto& [bug, name] : {std::pair{Bug::ForgetsEdges, "edge"},
                                  {Bug::ForgetsParked, "vertex"},
                                  {Bug::CrashesOnAWait, "crash"}}) {
    const UserSolver solver = plantedSolver(scratch, bug);
    expectMinimal(hunt({}, solver, {.timeLimit = 600}, {}).value(), solver, name);
  }
}

TEST(Shrink, TakesTwentyAgentsDownToTwoAlikeOnAnyThreads) {
  const Scratch scratch;
  const UserSolver solver = plantedSolver(scratch, Bug::ForgetsEdges);
  const auto shrunk = [&](int threads) {
    return shrinkFailure(labelledRooms(20, 20), solver, {.timeLimit = 600}, {.threads = threads}).value();
  };
  const SmallCase found = shrunk(1);
  expectMinimal(found, solver, "edge");
  EXPECT_EQ(shrunk(3).sighting.attempt.run->plan, found.sighting.attempt.run->plan);
}

TEST(Shrink, SaysWhenASolverFailsOnlyNowAndThen) {
  const Scratch scratch;
  const SmallCase found =
      shrinkFailure(labelledRooms(8, 2), plantedSolver(scratch, Bug::CrashesByChance), {}, {}).value();
  EXPECT_THAT(found.describe(), HasSubstr("fails only now and then"));
  EXPECT_FALSE(found.isMinimal());
}

TEST(Shrink, NoPlanIsNoFaultWhereThereIsNone) {
  const Scratch scratch;
  const Instance lane = labelled(drawn({"Bab..A"}));
  EXPECT_FALSE(shrinkFailure(lane, scriptSolver(scratch, "true"), {}, {}));
  EXPECT_EQ(shrinkFailure(labelledRooms(8, 2), scriptSolver(scratch, "true"), {}, {}).value().name,
            "no_plan");
}

TEST(Shrink, AStopLeavesTheBestCaseSoFar) {
  const Scratch scratch;
  std::stop_source stop;
  const auto watch = [&](const Sighting& seen) {
    if (seen.instance.agentCount() < 9) stop.request_stop();
  };
  const SmallCase found = shrinkFailure(labelledRooms(12, 9), scriptSolver(scratch, "exit 4"), {},
                                        {.stop = stop.get_token(), .found = watch})
                              .value();
  EXPECT_EQ(found.sighting.instance.agentCount(), 5);
  EXPECT_THAT(found.describe(), HasSubstr("there may be a smaller one"));
}

TEST(Shrink, EveryKindOfOurEventsComesAgainOnAFewCells) {
  Instance tours = generated(16, 16, 40);
  tours.mode = Mode::Cmapf;
  tours.starts.resize(12);
  int kinds = 0;
  for (const auto& run : {solved(generated(24, 24, 150)), solved(tours, {.router = Router::Given}),
                          solve(labelledRooms(16, 40), {.coordinator = Coordinator::Pibt}).run}) {
    const History history(run);
    for (const EventKind kind : history.eventKinds()) {
      const SmallCase found = shrinkEvent(history, history.firstEventOf(kind), {});
      EXPECT_LE(found.sighting.instance.agentCount(), 10) << nameOf(kind);
      EXPECT_EQ(History(solve(found.sighting.instance, run->options).run).event(found.event).kind, kind);
      ++kinds;
    }
  }
  EXPECT_GE(kinds, 9);
}

TEST(Shrink, ACutThatWallsUpAFleetsTaskIsPassedOver) {
  Instance fleet = drawn({"a....", ".....", "....b"});
  fleet.mode = Mode::Lifelong;
  fleet.tasks = {{.errands = {{2, 1}, {4, 0}}}};
  const History history(solved(fleet, Options{}));
  const SmallCase found = shrinkEvent(history, history.firstEventOf(EventKind::Task), {});
  EXPECT_EQ(found.sighting.instance.agentCount(), 1);
  EXPECT_NE(found.event, kNoEvent);
}

TEST(Shrink, AChainStaysAChain) {
  const History history(solved(drawn({"........", "a.123..A", "........"})));
  EventId last = 0;
  for (EventId id = 0; id < countOf(history.events()); ++id)
    last = history.event(id).cause != kNoEvent ? id : last;
  const SmallCase found = shrinkEvent(history, last, {});
  EXPECT_EQ(found.words, "the event 'cuckoo' at the end of a chain of 3");
  EXPECT_EQ(found.sighting.instance.agentCount(), 4);
}

TEST(Shrink, ASolverThatAlwaysHangsNeedsFewRuns) {
  const Scratch scratch;
  const SmallCase found = shrinkFailure(labelledRooms(20, 20), scriptSolver(scratch, "sleep 600"),
                                        {.timeLimit = 0.1}, {.threads = 1})
                              .value();
  EXPECT_EQ(found.sighting.instance.grid->cellCount(), 1);
  EXPECT_LE(found.runs, 4);
}

}  // namespace
}  // namespace antstick::test
