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

}  // namespace
}  // namespace antstick::test
