#include "solver/explain/stick.hpp"

#include <set>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

std::vector<std::multiset<int>> placesByTick(const std::vector<std::vector<int>>& walks) {
  std::vector<std::multiset<int>> places(kStickUnits + 1);
  for (const std::vector<int>& walk : walks) {
    for (std::size_t tick = 0; tick < walk.size(); ++tick) places.at(tick).insert(walk[tick]);
  }
  return places;
}

TEST(Stick, BouncingAndPassingAntsAreInTheSamePlacesAtAllTimes) {
  forAll(200, [] {
    std::vector<StickAnt> ants;
    for (int count = anyOf(1, 12); count > 0; --count) {
      const int place = 2 * anyOf(1, kStickUnits / 2 - 1);
      if (std::ranges::count(ants, place, &StickAnt::place) == 0)
        ants.push_back({place, 2 * anyOf(0, 1) - 1});
    }
    RC_ASSERT(placesByTick(walkStick(ants, true)) == placesByTick(walkStick(ants, false)));
  });
}

TEST(Stick, BouncingAntsFallOffTheEndsThatTheyCameFrom) {
  const std::vector<StickAnt> facing{{300, 1}, {900, -1}};
  EXPECT_EQ(walkStick(facing, true)[0].back(), 0);
  EXPECT_EQ(walkStick(facing, false)[0].back(), kStickUnits);
  EXPECT_EQ(minutesToClear(facing, true), 0.75);
}

TEST(Stick, TheMeanTimeIsNOverNPlusOne) {
  Random random(1);
  for (const int ants : {1, 4, 20}) {
    double sum = 0;
    for (int i = 0; i < 20'000; ++i) sum += sampleMinutesToClear(ants, random);
    EXPECT_NEAR(sum / 20'000, ants / (ants + 1.0), 0.006);
  }
}

}  // namespace
}  // namespace antstick::test
