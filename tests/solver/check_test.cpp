#include "solver/check/check.hpp"

#include <gmock/gmock.h>

#include "tests/support/drawn.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using Kind = ViolationKind;

/// Judges paths on a map, taking their ends as the starts and the goals.
std::vector<Violation> judge(const std::vector<std::string>& map, const std::vector<Path>& paths,
                             Connectivity connectivity = Connectivity::Four) {
  Instance instance = drawn(map, connectivity);
  for (const Path& path : paths) {
    instance.starts.push_back(path.front());
    if (instance.grid->contains(path.back())) instance.goals.push_back(path.back());
  }
  return checkPlan(instance, {paths});
}

TEST(Validator, AllowsFollowingAndRotating) {
  EXPECT_THAT(judge({"..."}, {{{0, 0}, {1, 0}}, {{1, 0}, {2, 0}}}), ElementsAre());
  EXPECT_THAT(judge({"..", ".."}, {{{0, 0}, {1, 0}}, {{1, 0}, {1, 1}}, {{1, 1}, {0, 1}}, {{0, 1}, {0, 0}}}),
              ElementsAre());
}

TEST(Validator, CatchesTwoAgentsOnOneCell) {
  EXPECT_THAT(judge({"..."}, {{{0, 0}, {1, 0}, {0, 0}}, {{2, 0}, {1, 0}}}),
              ElementsAre(Violation{Kind::Vertex, 1, {0, 1}, {1, 0}}));
}

TEST(Validator, CatchesAWalkThroughAnAgentWhosePathHasEnded) {
  EXPECT_THAT(judge({"...."}, {{{2, 0}}, {{0, 0}, {1, 0}, {2, 0}, {3, 0}}}),
              ElementsAre(Violation{Kind::Vertex, 2, {0, 1}, {2, 0}}));
}

TEST(Validator, CatchesAgentsPassingThroughEachOther) {
  EXPECT_THAT(judge({".."}, {{{0, 0}, {1, 0}}, {{1, 0}, {0, 0}}}),
              ElementsAre(Violation{Kind::Edge, 1, {0, 1}, {1, 0}}));
}

TEST(Validator, CatchesCrossingDiagonalsInBothSenses) {
  for (const Path& second : {Path{{1, 0}, {0, 1}}, Path{{0, 1}, {1, 0}}}) {
    EXPECT_THAT(judge({"..", ".."}, {{{0, 0}, {1, 1}}, second}, Connectivity::Eight),
                ElementsAre(Violation{Kind::Crossing, 1, {0, 1}, {1, 1}}));
  }
}

TEST(Validator, CatchesJumpsAndForbiddenDiagonals) {
  EXPECT_THAT(judge({"..."}, {{{0, 0}, {2, 0}}}), ElementsAre(Violation{Kind::Jump, 1, {0}, {2, 0}}));
  EXPECT_THAT(judge({"..", ".."}, {{{0, 0}, {1, 1}}}), ElementsAre(Violation{Kind::Jump, 1, {0}, {1, 1}}));
}

TEST(Validator, CatchesWallsCornersAndTheMapsEdge) {
  EXPECT_THAT(judge({".#."}, {{{0, 0}, {1, 0}, {2, 0}}}),
              ElementsAre(Violation{Kind::Blocked, 1, {0}, {1, 0}}));
  EXPECT_THAT(judge({".#", ".."}, {{{0, 0}, {1, 1}}}, Connectivity::Eight),
              ElementsAre(Violation{Kind::Blocked, 1, {0}, {1, 1}}));
  EXPECT_THAT(judge({"."}, {{{0, 0}, {-1, 0}, {0, 0}}}),
              ElementsAre(Violation{Kind::Blocked, 1, {0}, {-1, 0}}));
}

TEST(Validator, CatchesAWrongStartAndAGoalLeftOver) {
  EXPECT_THAT(checkPlan(drawn({"a.A"}), {{{{1, 0}, {2, 0}}}}),
              ElementsAre(Violation{Kind::Start, 0, {0}, {1, 0}}));
  EXPECT_THAT(checkPlan(drawn({"a.A"}), {{{{0, 0}, {1, 0}}}}),
              ElementsAre(Violation{Kind::Unfinished, 1, {}, {2, 0}}));
}

TEST(Validator, RejectsAnEmptyPlan) {
  EXPECT_THAT(checkPlan(drawn({"aA"}), {}), ElementsAre(Violation{Kind::Start, 0, {0}, {0, 0}},
                                                        Violation{Kind::Unfinished, 0, {}, {1, 0}}));
}

TEST(Check, AnAgentThatTurnsMovesOnlyAheadAndTurnsAQuarterAtATime) {
  using enum Heading;
  Instance instance = drawn({"aA"});
  instance.turns = true;
  const auto faultsOf = [&](const std::vector<Heading>& headings) {
    std::vector<Step> steps;
    for (const Violation& violation : checkPlan(instance, {{{{0, 0}, {0, 0}, {1, 0}}}, {headings}})) {
      EXPECT_EQ(violation.kind, ViolationKind::Heading);
      steps.push_back(violation.step);
    }
    return steps;
  };
  EXPECT_THAT(faultsOf({North, East, East}), testing::IsEmpty());
  EXPECT_THAT(faultsOf({West, East, East}), testing::ElementsAre(1));
  EXPECT_THAT(faultsOf({North, North, North}), testing::ElementsAre(2));
  EXPECT_THAT(faultsOf({North, North, East}), testing::ElementsAre(2));
  EXPECT_THAT(faultsOf({}), testing::ElementsAre(0));
  EXPECT_THAT(errorOf([&] { solve(instance); }), testing::HasSubstr("plans no turns"));
}

TEST(Check, AnErrandCountsOnlyOnItsCellInItsTurnAndAfterItsRelease) {
  Instance instance = drawn({"a.."});
  instance.tasks = {{.release = 2, .errands = {{1, 0}, {2, 0}}}};
  const Plan plan{{{{0, 0}, {1, 0}, {1, 0}, {2, 0}, {1, 0}}}};
  const auto done = [&](int errand, Step step) {
    return Duty{0, instance.tasks[0].errands[errand], 0, step, true, errand == 1, kNever, 0, errand};
  };
  const auto faultsOf = [&](const std::vector<Duty>& log) { return checkTasks(instance, plan, log).size(); };
  EXPECT_EQ(faultsOf({done(0, 2), done(1, 3)}), 0U);
  EXPECT_EQ(faultsOf({done(0, 1), done(1, 3)}), 1U) << "before its release";
  EXPECT_EQ(faultsOf({done(0, 2), done(1, 4)}), 1U) << "from elsewhere";
  EXPECT_EQ(faultsOf({done(1, 3)}), 1U) << "without its pickup";
  EXPECT_EQ(faultsOf({done(0, 2), done(0, 4)}), 1U) << "twice";
  Duty stray = done(0, 2);
  stray.task = 7;
  EXPECT_EQ(faultsOf({stray}), 1U) << "of no task";
}

}  // namespace
}  // namespace antstick::test
