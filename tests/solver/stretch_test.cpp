#include "solver/explain/stretch.hpp"

#include <set>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;

TEST(Stretch, KeepsToOneLineThroughWaitsAndBouncesAndEndsAtABranch) {
  const Path walk{{1, 0}, {2, 0}, {2, 0}, {1, 0}, {0, 0}, {1, 0}, {1, 1}, {1, 2}};
  EXPECT_THAT(stretchAlong(Map(), walk, 0), ElementsAre(Cell{0, 0}, Cell{1, 0}, Cell{2, 0}));
  EXPECT_THAT(stretchAlong(Map(), walk, 6), ElementsAre(Cell{0, 0}, Cell{1, 0}, Cell{1, 1}, Cell{1, 2}));
}

TEST(Stretch, EndsAtAJump) {
  EXPECT_THAT(stretchAlong(Map(), Path{{0, 0}, {1, 1}}, 0), ElementsAre(Cell{0, 0}, Cell{1, 1}));
  EXPECT_THAT(stretchAlong(Map(), Path{{0, 0}, {1, 0}, {9000, 9000}}, 0),
              ElementsAre(Cell{0, 0}, Cell{1, 0}));
}

TEST(Stretch, OfAnyPathHasItsAgentAndNoCellTwiceAndNoGap) {
  forAll(1000, [] {
    const auto run = solved(anyInstance());
    const Path& path = run->plan.paths.front();
    const int at = anyOf(0, countOf(path) - 1);
    const Stretch stretch = stretchAlong(run->instance.map(), path, at);
    RC_ASSERT(std::ranges::count(stretch, path[at]) == 1);
    RC_ASSERT(std::set(stretch.begin(), stretch.end()).size() == stretch.size());
    for (std::size_t i = 1; i < stretch.size(); ++i)
      RC_ASSERT(std::max(std::abs(stretch[i].x - stretch[i - 1].x),
                         std::abs(stretch[i].y - stretch[i - 1].y)) == 1);
  });
}

TEST(Stretch, BetweenTwoCellsGoesRoundWallsOrIsEmpty) {
  const Instance instance = drawn({"a#.#.", "A..#."});
  EXPECT_THAT(stretchBetween(instance, {0, 0}, {2, 0}),
              ElementsAre(Cell{0, 0}, Cell{0, 1}, Cell{1, 1}, Cell{2, 1}, Cell{2, 0}));
  for (const Cell unreachable : {Cell{4, 0}, Cell{1, 0}})
    EXPECT_THAT(stretchBetween(instance, {0, 0}, unreachable), ElementsAre());
}

}  // namespace
}  // namespace antstick::test
