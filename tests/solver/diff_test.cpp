#include "solver/experiment/diff.hpp"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

TEST(Diff, AgreesWithAStepByStepComparison) {
  forAll(400, [] {
    const Instance instance = anyInstance();
    const Plan a = solved(instance)->plan;
    const Plan b = solved(instance, anyOf<Assignment>())->plan;
    std::map<AgentId, Step> expected;
    for (Step step = std::max(a.lastStep(), b.lastStep()); step >= 0; --step) {
      for (AgentId agent = 0; agent < a.agentCount(); ++agent) {
        if (a.at(agent, step) != b.at(agent, step)) expected[agent] = step;
      }
    }
    const Diff found = diff(a, b);
    std::map<AgentId, Step> partings;
    for (const AgentChange& change : found.agents) partings[change.agent] = change.parting;
    RC_ASSERT(partings == expected);
    RC_ASSERT(std::ranges::is_sorted(found.agents, std::greater(),
                                     [](const AgentChange& change) { return std::abs(change.delay()); }));
  });
}

}  // namespace
}  // namespace antstick::test
