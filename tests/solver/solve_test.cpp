#include <thread>

#include <gmock/gmock.h>

#include "solver/experiment/generate/placement.hpp"
#include "solver/experiment/generate/terrain.hpp"
#include "solver/model/error.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/components.hpp"
#include "solver/planners/solve_packed.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

TEST(Solve, TheRunDoesNotDependOnTheThreads) {
  const Instance instance = generated(40, 40, 300);
  for (const Assignment assignment : valuesOf<Assignment>()) {
    const auto one = solved(instance, {.assignment = assignment, .threads = 1});
    const auto many = solved(instance, {.assignment = assignment, .threads = 5});
    EXPECT_TRUE(one->plan == many->plan && one->events == many->events) << nameOf(assignment);
  }
}

TEST(Solve, StopsInWhicheverPhaseItIsAskedTo) {
  const Instance instance = generated(30, 30, 100);
  for (const Phase phase :
       {Phase::Graph, Phase::Distances, Phase::Assign, Phase::Routes, Phase::Simulate, Phase::Check}) {
    std::stop_source source;
    const Outcome outcome =
        solve(instance, {.assignment = Assignment::Jv}, source.get_token(), [&](const Progress& progress) {
          if (progress.phase == phase) source.request_stop();
        });
    EXPECT_EQ(outcome.status, Status::Cancelled);
    EXPECT_THAT(outcome.reason, HasSubstr(std::string(nameOf(phase))));
    EXPECT_EQ(outcome.run, nullptr);
  }
}

TEST(Solve, ReportsATimeLimitThatRanOut) {
  EXPECT_EQ(solve(generated(30, 30, 100), {.timeLimit = 1e-9}).status, Status::TimedOut);
}

TEST(Solve, TheOptimalPlannerKeepsTheQuickPlanWhenTimeRunsOutAfterIt) {
  constexpr double kLimit = 1.5;
  int assignments = 0;
  Phase last = Phase::Graph;
  const auto dawdle = [&](const Progress& progress) {
    if (std::exchange(last, progress.phase) != Phase::Assign && last == Phase::Assign && ++assignments == 2)
      std::this_thread::sleep_for(std::chrono::duration<double>(kLimit));
  };
  const Instance instance = generated(20, 20, 40);
  const Outcome outcome =
      solve(instance, {.planner = Planner::Optimal, .threads = 1, .timeLimit = kLimit}, {}, dawdle);
  ASSERT_EQ(assignments, 2);
  ASSERT_EQ(outcome.status, Status::Solved);
  EXPECT_EQ(outcome.run->plan, solved(instance, Assignment::Sum)->plan);
}

TEST(Solve, ARunOfPibtThatIsGivenUpHasTimedOutAndDoesNotCircle) {
  EXPECT_EQ(statusOf({.circling = Circling{7, 7}}), Status::TimedOut);
  EXPECT_EQ(statusOf({.circling = Circling{5, 7}}), Status::Circling);
}

TEST(Solve, RefusesAnInstanceThatIsNotWellFormed) {
  Instance instance = drawn({"a#A"});
  instance.starts = {{1, 0}};
  EXPECT_EQ(errorOf([&] { solve(instance); }), "the start (1, 0) is on a wall");
  instance.starts = {{0, 0}, {0, 0}};
  EXPECT_EQ(errorOf([&] { solve(instance); }), "the start (0, 0) is used twice");
}

TEST(Solve, RefusesOptionsThatNoSearchCanFollow) {
  Instance tours = drawn({"a.AB"});
  tours.mode = Mode::Cmapf;
  for (const Options& options : {Options{.router = Router::Nrpa, .iterations = 0},
                                 Options{.level = 1'000'000}, Options{.timeLimit = std::nan("")}})
    EXPECT_THROW(solve(tours, options), Error);
}

TEST(Solve, AnInstanceIsSavedWithAllItsGoalsOrNotAtAll) {
  const Scratch scratch;
  Instance tours = drawn({"a.AB"});
  tours.mode = Mode::Cmapf;
  EXPECT_EQ(std::ranges::count(contentOf(scratch.save("tours", tours)), '\n'), 3);
  EXPECT_EQ(errorOf([&] { scratch.save("few", drawn({"ab.A"})); }),
            "a scenario has a start and a goal in each row, and cannot hold 2 agents with 1 goal");
}

TEST(Solve, NoAgentsMakeAnEmptyRun) {
  for (const Assignment assignment : valuesOf<Assignment>())
    EXPECT_EQ(solved(drawn({"#"}), assignment)->metrics, Metrics());
}

TEST(Generate, EveryTerrainIsConnectedAtAnySizeAndRepeatsWithItsSeed) {
  for (const Terrain terrain : valuesOf<Terrain>()) {
    for (const auto& [width, height] : {std::pair{2, 2}, {1, 9}, {17, 4}, {64, 50}}) {
      Random first(7);
      Random second(7);
      const auto grid = std::make_shared<Grid>(generateMap(terrain, width, height, first));
      EXPECT_EQ(*grid, generateMap(terrain, width, height, second));
      EXPECT_EQ(findComponents(Graph(Map(*grid)), {.grid = grid, .starts = grid->freeCells()}).size(), 1U);
    }
  }
}

TEST(Generate, AcrossPutsStartsLeftAndGoalsRight) {
  Random random(1);
  const auto grid = std::make_shared<Grid>(30, 10);
  const Instance instance = placeAgents(grid, 50, Placement::Across, random);
  EXPECT_LT(std::ranges::max(instance.starts).x, 10);
  EXPECT_GE(std::ranges::min(instance.goals).x, 20);
  EXPECT_THAT(errorOf([&] { placeAgents(grid, 301, Placement::Side, random); }), HasSubstr("300 free cells"));
}

TEST(Words, GroupDigitsAndCountNouns) {
  EXPECT_EQ(grouped(-123456), "-123,456");
  EXPECT_EQ(counted(1, "agent") + ", " + counted(1000, "goal"), "1 agent, 1,000 goals");
  EXPECT_EQ(duration(0.0412) + ", " + duration(1.5), "41 ms, 1.50 s");
}

}  // namespace
}  // namespace antstick::test
