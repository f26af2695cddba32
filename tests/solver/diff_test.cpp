#include "solver/experiment/diff.hpp"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/model/counterpart.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

TEST(Diff, AgreesWithAStepByStepComparison) {
  forAll(400, [] {
    const Instance instance = anyInstance();
    const auto one = solved(instance);
    const auto other = solved(instance, anyOf<Assignment>());
    const Plan& a = one->plan;
    const Plan& b = other->plan;
    std::map<AgentId, Step> expected;
    for (Step step = std::max(a.lastStep(), b.lastStep()); step >= 0; --step) {
      for (AgentId agent = 0; agent < a.agentCount(); ++agent) {
        if (a.at(agent, step) != b.at(agent, step)) expected[agent] = step;
      }
    }
    const Diff found = diff(*one, *other);
    std::map<AgentId, Step> partings;
    for (const AgentChange& change : found.agents) partings[change.agent] = change.parting;
    RC_ASSERT(partings == expected);
    RC_ASSERT(std::ranges::is_sorted(found.agents, std::greater(),
                                     [](const AgentChange& change) { return std::abs(change.delay()); }));
  });
}

TEST(Diff, MatchesThePlacesOfTwoRoadmapsByTheirNames) {
  // The second has a short cut, and lists its vertices in another order.
  const auto a = solved(roads("A,B,3,0 B,C,3,0 C,D,3,0 D,E,4,0", "A,C E,D"));
  const auto b = solved(roads("E,D,4,0 D,C,3,0 C,B,3,0 B,A,3,0 A,C,2,0", "A,C E,D"));
  const Map mapA = a->instance.map();
  const Map mapB = b->instance.map();
  ASSERT_TRUE(isMapOrVariant(a->instance, b->instance));
  EXPECT_FALSE(isMapOrVariant(a->instance, roads("A,X,3,0 X,Y,3,0 Y,Z,3,0", "A,X")));
  EXPECT_EQ(diff(*a, *b).agents, std::vector({AgentChange{0, 6, 2, 1}}));
  EXPECT_EQ(doubtsAboutComparing(a->instance, b->instance),
            std::vector<std::string>{"The roadmaps differ in their vertices or edges."});
  std::vector<std::string> differing;
  for (const Cell place : mapB.freePlaces()) {
    if (differsAt(place, mapB, mapA)) differing.push_back(mapB.nameOf(place));
  }
  EXPECT_EQ(differing, std::vector<std::string>({"C", "A", "C–A 1/2"}));
}

TEST(Diff, GoesByNamesOnRoadmapsOfOneShape) {
  const auto line = solved(roads("A,B,2,0 B,C,2,0 C,D,2,0 D,E,2,0", "A,E"));
  const auto detour = solved(roads("A,B,2,0 B,D,2,0 D,C,2,0 C,E,2,0", "A,E"));
  EXPECT_EQ(diff(*line, *detour).agents, std::vector({AgentChange{0, 8, 8, 3}}));
  EXPECT_THAT(doubtsAboutComparing(line->instance, detour->instance), testing::SizeIs(1));
  const auto renamed = solved(roads("A,B,2,0 B,Renamed,2,0 Renamed,D,2,0 D,E,2,0", "A,E"));
  EXPECT_TRUE(isSameMapOrCopy(line->instance, renamed->instance));
  EXPECT_FALSE(isSameMapOrCopy(line->instance, detour->instance));
  EXPECT_THAT(doubtsAboutComparing(roads("A,B,20000,0", "A,B"), roads("A,B,20000,0 C,D,1,0", "A,B")),
              testing::SizeIs(1));
  for (const auto& same : {solved(roads("E,D,2,0 D,C,2,0 C,B,2,0 B,A,2,0", "A,E")), renamed}) {
    EXPECT_TRUE(isMapOrVariant(line->instance, same->instance));
    EXPECT_THAT(diff(*line, *same).agents, testing::IsEmpty());
    EXPECT_THAT(doubtsAboutComparing(line->instance, same->instance), testing::IsEmpty());
  }
}

}  // namespace
}  // namespace antstick::test
