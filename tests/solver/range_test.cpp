#include <set>
#include <sstream>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/limits.hpp"
#include "solver/paths/earshot.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

bool isInRange(const Map& map, Cell one, Cell other, int range) {
  if (!map.isRoadmap()) return std::abs(one.x - other.x) <= range && std::abs(one.y - other.y) <= range;
  std::set<Cell> reached{one};
  for (int move = 0; move < range; ++move) {
    for (const Cell place : std::set(reached))
      map.forEachNeighbour(place, [&](Cell next) { reached.insert(next); });
  }
  return reached.contains(other);
}

/// Adds all who hear one of the `informed`, directly or not.
void spreadNews(const Map& map, const std::vector<Cell>& cells, int range, std::set<AgentId>& informed) {
  for (std::vector<AgentId> tellers(informed.begin(), informed.end()); !tellers.empty();) {
    const Cell teller = cells[tellers.back()];
    tellers.pop_back();
    for (AgentId agent = 0; agent < countOf(cells); ++agent) {
      if (isInRange(map, teller, cells[agent], range) && informed.insert(agent).second)
        tellers.push_back(agent);
    }
  }
}

std::vector<Cell> cellsAt(const Plan& plan, Step step) {
  std::vector<Cell> cells(plan.agentCount());
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) cells[agent] = plan.at(agent, step);
  return cells;
}

Instance anyInstanceForRange() {
  const int kind = anyOf(0, 3);
  return kind == 0   ? anySolvableDirectedInstance(24)
         : kind == 1 ? withAnyWeights(anyInstance(14, 12))
                     : anyInstance(kind == 2 ? 14 : 8, kind == 2 ? 12 : 1000);
}

TEST(Range, TwoThatHeadForOneGoalFindOutWhenTheyMeet) {
  const History history(solved(drawn({"a...A....b........B"}), {.range = 2}));
  EXPECT_EQ(history.run().routes[1].cells.back(), Cell(4, 0));
  EXPECT_THAT(history.hearing().claimsHeardBy(0, 3), ElementsAre(Cell(4, 0)));
  const EventId turn = history.firstEventOf(EventKind::Reroute);
  EXPECT_EQ(history.event(turn).step, 4);
  EXPECT_THAT(narrate(history, turn).plain(), HasSubstr("its group leaves (4, 0) to agent 0"));
  EXPECT_THAT(history.hearing().claimsHeardBy(0, 4), ElementsAre(Cell(4, 0), Cell(18, 0)));
  EXPECT_EQ(history.run().metrics.distance, 4 + 4 + 13);
}

TEST(Range, AGroupIsAllWhoHearEachOtherDirectlyOrNot) {
  forAll(300, [] {
    const Instance instance = anyInstanceForRange();
    const int range = anyOf(2, 5);
    std::set<AgentId> group{anyOf(0, instance.agentCount() - 1)};
    spreadNews(instance.map(), instance.starts, range, group);
    const Earshot earshot = earshotOf(instance.map(), instance.starts, range);
    for (AgentId agent = 0; agent < instance.agentCount(); ++agent)
      RC_ASSERT(group.contains(agent) == (earshot.groupOf[agent] == *group.begin()));
  });
}

TEST(Range, EverySolvableInstanceEndsAndItsSessionOpensAgain) {
  forAll(1000, [] {
    const Instance instance = anyInstanceForRange();
    std::shared_ptr<const antstick::Run> run;
    const std::string refusal = errorOf([&] { run = solved(instance, {.range = anyOf(2, 6)}); });
    if (!run) {
      RC_ASSERT(instance.map().hasOneWays() && refusal.find("cannot be undone") != std::string::npos);
      return;
    }
    RC_ASSERT(checkPlan(instance, run->plan).empty());
    std::ostringstream out;
    writeSession(out, Session::of(run));
    const History history(parseSession({"run.antstick", out.str()}).shown().run);
    RC_ASSERT(history.run().range() == run->range());
    RC_ASSERT(history.tallies().back().goalsLeft == 0);
  });
}

TEST(Range, NoAgentActsOnWhatItHasNotHeard) {
  int unaware = 0;
  forAll(500, [&] {
    const Instance instance = generated(anyOf(14, 24), 12, anyOf(2, 14), anyOf(0, 1'000'000));
    const int range = anyOf(2, 3);
    // The same, but for where one agent begins.
    Instance other = instance;
    const AgentId moved = anyOf(0, instance.agentCount() - 1);
    const std::vector<Cell> free = instance.grid->freeCells();
    other.starts[moved] = free[anyOf(0, countOf(free) - 1)];
    RC_PRE(std::ranges::count(instance.starts, other.starts[moved]) == 0);
    RC_PRE(solve(other).status == Status::Solved);
    const Plan one = solved(instance, {.range = range})->plan;
    const Plan two = solved(other, {.range = range})->plan;
    std::set<AgentId> informed{moved};
    for (Step step = 0; step < std::max(one.lastStep(), two.lastStep()); ++step) {
      for (const Plan* plan : {&one, &two}) spreadNews(instance.map(), cellsAt(*plan, step), range, informed);
      for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
        if (informed.contains(agent)) continue;
        RC_ASSERT(one.at(agent, step + 1) == two.at(agent, step + 1));
        ++unaware;
      }
    }
  });
  EXPECT_GT(unaware, 1000);
}

TEST(Range, OverTheWholeMapItReachesTheLeastTotal) {
  forAll(500, [] {
    const Instance instance = anyInstanceForRange();
    const auto alone = solved(instance, {.range = limits::kRange});
    RC_ASSERT(alone->metrics.assignedDistance == solved(instance, Assignment::Sum)->metrics.assignedDistance);
    RC_ASSERT(instance.map().isWeighted() || alone->metrics.distance == alone->metrics.assignedDistance);
  });
}

TEST(Range, ARangeBelowTwoIsRefused) {
  EXPECT_THAT(errorOf([] { solve(drawn({"a.A"}), {.range = 1}); }), HasSubstr("from 2 to"));
}

}  // namespace
}  // namespace antstick::test
