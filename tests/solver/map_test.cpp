#include "solver/model/map.hpp"

#include <gmock/gmock.h>

#include "solver/check/check.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

TEST(Map, AllowsTheMovesThatTheRefereeDoesAndListsThemAmongTheNeighbours) {
  forAll(200, [] {
    Instance instance = anyInstance();
    const Map map = instance.map();
    const Cell from = instance.starts.front();
    instance.starts = {from};
    instance.goals.clear();
    std::vector<Cell> neighbours;
    map.forEachNeighbour(from, [&](Cell near) { neighbours.push_back(near); });
    for (int index = 0; index < map.placeCount(); ++index) {
      const Cell to = map.placeAt(index);
      RC_ASSERT(map.placeUnder(map.positionOf(to)) == to);
      RC_ASSERT(map.allows(from, to) == (from != to && checkPlan(instance, {{{from, to}}}).empty()));
      if (!map.allows(from, to)) continue;
      RC_ASSERT(std::ranges::count(neighbours, to) == 1);
      RC_ASSERT(Map::after(from, Map::codeOf(from, to)) == to);
    }
  });
}

}  // namespace
}  // namespace antstick::test
