#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/experiment/extract.hpp"
#include "solver/explain/breakpoints.hpp"
#include "solver/explain/causes.hpp"
#include "solver/explain/dossier.hpp"
#include "solver/explain/fields.hpp"
#include "solver/history/snapshot.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Agent 2 wins (1, 2) at step 0, agent 0 loses it, and agent 1 queues behind.
History junction() { return History(solved(drawn({"#b####", "#a####", "c....C", "#B####", "#A####"}))); }

/// The next step's state, worked out from this one's and the recorded events alone.
std::vector<AgentState> replayed(const History& history, std::vector<AgentState> agents, Step step) {
  for (AgentState& agent : agents) {
    if (agent.activity == Activity::Moving) ++agent.after.next;
    agent = {.cell = agent.next, .before = agent.after, .after = agent.after, .activity = Activity::Moving};
  }
  for (const Event& event : history.run().events) {
    if (event.step != step) continue;
    if (isExchange(event.kind))
      handOver(event.kind, agents[event.agent].after, agents[event.other].after, history.run().routes,
               history.run().instance.mode);
    if (isWait(event.kind)) agents[event.agent].activity = Activity::Waiting;
  }
  for (AgentState& agent : agents) {
    const auto ahead = history.ahead(agent.after, step);
    if (ahead.empty()) agent.activity = Activity::Done;
    agent.next = agent.activity == Activity::Moving ? ahead.front() : agent.cell;
  }
  return agents;
}

TEST(Seeking, AStepIsTheSameReachedForwardsBackwardsOrByAJump) {
  forAll(1000, [] {
    const History history(solved(anyOf(0, 1) == 0 ? anyInstance() : anyCmapfInstance(),
                                 {.assignment = Assignment::Given, .router = Router::Nrpa, .level = 0}));
    std::vector<std::vector<AgentState>> forwards;
    std::vector<AgentState> agents(history.agentCount());
    for (AgentId agent = 0; agent < history.agentCount(); ++agent)
      agents[agent] = {.next = history.run().instance.starts[agent], .after = {agent}};
    for (Step step = 0; step <= history.lastStep(); ++step)
      forwards.push_back(agents = replayed(history, agents, step));

    for (Step step = history.lastStep(); step >= 0; --step)
      RC_ASSERT(snapshotOf(history, step).agents == forwards[step]);
    const Step jump = anyOf(0, history.lastStep());
    RC_ASSERT(snapshotOf(history, jump).agents == forwards[jump]);
  });
}

TEST(Causes, EveryWaitsChainEndsInANodeConflict) {
  forAll(1500, [] {
    const History history(solved(anyInstance()));
    for (Step step = 0; step <= history.lastStep(); ++step) {
      for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
        const EventId wait = waitOf(history, agent, step);
        RC_ASSERT((wait != kNoEvent) == (history.activityOf(agent, step) == Activity::Waiting));
        if (wait == kNoEvent) continue;
        const std::vector<EventId> chain = waitChain(history, wait);
        RC_ASSERT(history.event(chain.back()).kind == EventKind::NodeConflict);
        for (std::size_t i = 1; i < chain.size(); ++i)
          RC_ASSERT(history.event(chain[i - 1]).other == history.event(chain[i]).agent);
        RC_ASSERT(chain.size() <= waitChain(history, longestQueueAt(history, step)).size());
        RC_ASSERT(waitsBehind(history, chain.back()).size() + 1 >= chain.size());
      }
    }
  });
}

TEST(Causes, AChainIsToldInPlainWords) {
  EXPECT_EQ(explainWait(junction(), 1).plain(),
            "1 waits for 0, which yields to 2 at (1, 2): the longer route wins, 5 moves against 3");
}

TEST(Causes, ALongQueueIsCutShortInTheMiddle) {
  const History history(solved(drawn({"#######h##########", "gfedcba.GFEDCBA###", "#######..........H"})));
  EXPECT_EQ(
      explainWait(history, longestQueueAt(history, 0)).plain(),
      "6 waits for 5, which waits for 4, which waits for 3, which queues behind 3 more agents, led by 0, "
      "which yields to 7 at (7, 1): the longer route wins, 12 moves against 8");
}

TEST(Lineage, RoutesAndTheirCarriersTellTheSameStory) {
  forAll(1000, [] {
    const History history(solved(anyInstance()));
    const Step step = anyOf(0, history.lastStep());
    for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
      RC_ASSERT(carrierAt(history, history.carryAfter(agent, step).route, step) == agent);
      for (const Holding& holding : holdingsOf(history, agent))
        RC_ASSERT(std::ranges::count(carriersOf(history, holding.route), holding) == 1);
    }
  });
}

TEST(Lineage, ACellRemembersItsVisitsAndEvents) {
  const History history(solved(drawn({"a.1A"})));
  const CellHistory past = historyOf(history, {2, 0});
  EXPECT_THAT(past.stays, ElementsAre(Stay{1, 0, 1}, Stay{0, 2, 2}));
  EXPECT_THAT(past.events, ElementsAre(0));
}

TEST(Dossier, ListsAnAgentsGoalsWithWhatBroughtThem) {
  const Dossier dossier = agentDossier(History(solved(drawn({"B.ab.A"}))), 0, 1);
  const Section& goals = *std::ranges::find(dossier, "Its goals", &Section::title);
  EXPECT_EQ(goals.lines.at(0).plain(), "At first: goal (5, 0) of route 0");
  EXPECT_EQ(goals.lines.at(1).plain(), "Step 0: goal (0, 0) of route 1, by a swap");
}

TEST(Decisions, UnfoldFromTheStateBeforeAStepToTheStateAfterIt) {
  forAll(500, [] {
    const History history(solved(anyInstance()));
    const Step step = anyOf(0, history.lastStep());
    const Snapshot whole = snapshotOf(history, step);
    const Snapshot first = snapshotWithin(history, step, 0);
    const Snapshot last = snapshotWithin(history, step, history.eventsAt(step).size() + 1);
    for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
      RC_ASSERT(first.agents[agent].after == whole.agents[agent].before);
      RC_ASSERT(last.agents[agent].before == whole.agents[agent].after);
      RC_ASSERT(last.agents[agent].activity == whole.agents[agent].activity);
    }
  });
}

TEST(Breakpoints, EachTriggerFindsItsSteps) {
  using Trigger = Breakpoint::Trigger;
  const History history = junction();
  EXPECT_THAT(hitsOf(history, {.kind = EventKind::Delay}), ElementsAre(Hit{0, 1}));
  EXPECT_THAT(hitsOf(history, {.trigger = Trigger::Agent, .agent = 2}), ElementsAre(Hit{0, 0}));
  EXPECT_THAT(hitsOf(history, {.trigger = Trigger::Region, .region = {{3, 2}, {5, 2}}}),
              ElementsAre(Hit{3, kNoEvent, 2}));
  EXPECT_THAT(hitsOf(history, {.trigger = Trigger::LongWait, .steps = 0}), ElementsAre(Hit{0, kNoEvent, 0}));
  EXPECT_THAT(hitsOf(history, {.trigger = Trigger::LongWait, .steps = 1}), ElementsAre());
}

TEST(Fields, CountTrafficWaitsAndEventsAndMeasureDistance) {
  const History history = junction();
  const auto at = [&](const Field& field, Cell cell) { return field[history.map().grid().indexOf(cell)]; };
  EXPECT_EQ(at(trafficField(history), {1, 2}), 3);
  EXPECT_EQ(at(waitField(history), {1, 1}), 1);
  EXPECT_EQ(at(waitField(history), {1, 2}), kNoValue);
  EXPECT_EQ(at(eventField(history), {1, 2}), 1);
  EXPECT_EQ(at(distanceField(history.run().instance, {1, 0}), {5, 2}), 6);
}

TEST(Extract, KeepsTheConflictThatItIsCutAround) {
  const History history(solved(drawn({"B..a....b..A"})));
  const Instance part = extract(history, 2, {{3, 0}, {8, 0}});
  EXPECT_THAT(part.starts, ElementsAre(Cell{2, 0}, Cell{3, 0}));
  EXPECT_THAT(part.goals, ElementsAre(Cell{5, 0}, Cell{0, 0}));
  EXPECT_EQ(solved(part)->events.at(0).kind, EventKind::Swap);
  EXPECT_THAT(errorOf([&] { extract(history, 0, {{0, 0}, {1, 0}}); }), HasSubstr("there is no agent"));
}

TEST(Extract, AlwaysGivesASolvableInstance) {
  forAll(1000, [] {
    const History history(solved(anyInstance(9)));
    const Step step = anyOf(0, history.lastStep());
    const Region region = Region::spanning(
        history.cellOf(0, step), history.map().grid().cellAt(anyOf(0, history.map().grid().cellCount() - 1)));
    RC_ASSERT(solve(extract(history, step, region), {.assignment = Assignment::Given}).status ==
              Status::Solved);
  });
}

}  // namespace
}  // namespace antstick::test
