#include <sstream>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/figures.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;

TEST(Spares, TheAssignmentPicksWhoStaysAndWhichGoalsStayEmpty) {
  Instance instance = drawn({"a..b.A..c", "#########", "d.B....C."});
  instance.goals = {{4, 0}, {2, 2}, {7, 2}};
  const Outcome refused = solve(instance);
  EXPECT_EQ(refused.status, Status::Unsolvable);
  EXPECT_TRUE(refused.sparesWouldDo);

  const Outcome outcome = solve(instance, {.allowSpares = true});
  EXPECT_EQ(outcome.run->spares, (Spares{{0, 2}, {{7, 2}}}));
  EXPECT_EQ(outcome.run->metrics.distance, 3);
  EXPECT_THAT(
      outcome.warnings,
      ElementsAre(
          "no goal is left for agents 0 and 2, whose starts count as goals; the goal (7, 2) stays empty"));
}

TEST(Spares, AnyMethodFillsAllThatCanBeFilledAndClaimsNoOptimum) {
  forAll(200, [] {
    Instance instance = anyCmapfInstance(6, 8, 8);
    instance.mode = Mode::Amapf;
    const Outcome outcome = solve(instance, {.planner = anyOf<Planner>(), .allowSpares = true});
    const antstick::Run& run = *outcome.run;
    RC_ASSERT(countOf(checkPlan(instance, run.plan)) == countOf(run.spares.goals));
    RC_ASSERT(instance.agentCount() - countOf(run.spares.agents) ==
              instance.goalCount() - countOf(run.spares.goals));
    RC_ASSERT(run.spares.empty() || !isProvenOptimal(run));
    std::ostringstream out;
    writeSession(out, Session::of(outcome.run));
    RC_ASSERT(parseSession({"run.antstick", out.str()}).shown().run->spares == run.spares);
  });
}

}  // namespace
}  // namespace antstick::test
