#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/explain/event_query.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/history/snapshot.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/random.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

TEST(History, TalliesAddUpToTheMetrics) {
  forAll(1000, [] {
    const History history(solved(anyInstance()));
    const Metrics& metrics = history.run().metrics;
    Total waits = 0;
    for (const Tally& tally : history.tallies()) waits += tally.agents[Activity::Waiting];
    RC_ASSERT(waits == metrics.waits());
    RC_ASSERT(history.lastStep() == metrics.makespan);
    RC_ASSERT(history.tallies().back().distance == metrics.distance);
    RC_ASSERT(history.tallies().back().cost == metrics.sumOfCosts);
    RC_ASSERT(history.tallies().back().goalsLeft == 0);
  });
}

TEST(History, AMovingAgentFollowsTheRouteThatItCarries) {
  forAll(1000, [] {
    const History history(solved(anyInstance()));
    const Snapshot snapshot = snapshotOf(history, anyOf(0, history.lastStep()));
    std::set<RouteId> routes;
    for (const AgentState& agent : snapshot.agents) {
      routes.insert(agent.after.route);
      if (agent.activity == Activity::Moving)
        RC_ASSERT(history.ahead(agent.after, snapshot.step).front() == agent.next);
      if (agent.activity == Activity::Done)
        RC_ASSERT(history.run().routes[agent.after.route].cells.back() == agent.cell);
    }
    RC_ASSERT(countOf(routes) == history.agentCount());
    RC_ASSERT(countOf(snapshot.goals) == history.tallies()[snapshot.step].goalsLeft);
  });
}

TEST(Narration, GivesTheLengthsThatDecidedANodeConflict) {
  const History history(solved(drawn({"#a###", "b...B", "#A###"})));
  EXPECT_EQ(narrate(history, 0).plain(), "0 yields to 1 at (1, 1): the longer route wins, 4 moves against 2");
  EXPECT_EQ(narrateActivity(history, 0, 0).plain(),
            "waits to enter (1, 1), with 2 moves left to its goal (1, 2)");
}

TEST(EventQuery, FindsExactlyWhatItAdmitsInTheOrderAskedFor) {
  forAll(500, [] {
    const History history(solved(anyInstance()));
    EventQuery query{.order = static_cast<EventQuery::Order>(anyOf(0, 3))};
    query.hidden[static_cast<EventKind>(anyOf(0, 4))] = true;
    if (anyOf(0, 1) == 1) query.agents = {anyOf(0, 9), anyOf(0, 9)};
    if (anyOf(0, 1) == 1) query.region = Region{{1, 1}, {4, 3}};
    if (anyOf(0, 1) == 1) query.steps = StepRange{1, 3};
    std::vector<EventId> expected;
    for (EventId id = 0; id < countOf(history.run().events); ++id) {
      if (query.admits(history.map(), history.event(id))) expected.push_back(id);
    }
    std::ranges::stable_sort(expected, {}, [&](EventId id) {
      const Event& event = history.event(id);
      return std::array{0, static_cast<int>(event.kind), event.agent,
                        event.cell.x * 100 + event.cell.y}[ordinal(query.order)];
    });
    RC_ASSERT(findEvents(history, query) == expected);
  });
}

TEST(PackedEvents, GiveBackWhatTheyWereGivenInLessRoom) {
  // A queue too long for its causes to be packed, among events of every kind.
  Random random(1);
  std::vector<Event> events;
  PackedEvents packed;
  for (Step step = 0; step < 40; step += random.between(1, 3)) {
    const EventId first = countOf(events);
    for (int count = step == 0 ? 5000 : random.below(300); count > 0; --count) {
      Event event{step, random.below(limits::kAgents), kNoAgent, {random.below(9000), -random.below(9)}};
      event.kind = countOf(events) > first && random.below(20) > 0 ? EventKind::Delay : EventKind::Held;
      if (event.kind == EventKind::Delay) {
        event.cause = random.below(50) == 0 ? first : countOf(events) - 1;
        event.other = random.below(50) == 0 ? 7 : events[event.cause].agent;
      }
      events.push_back(event);
    }
    packed.append(std::span(events).subspan(first));
  }
  ASSERT_EQ(packed.size(), countOf(events));
  for (EventId id = 0; id < packed.size(); ++id) ASSERT_EQ(packed[id], events[id]);
  EXPECT_LT(packed.bytes(), countOf(events) * Total{sizeof(Event)} / 2);
}

TEST(EventList, FindsIdsAcrossItsPages) {
  EventList list;
  for (const EventId id : {0, 65'535, 65'536, 70'000, 400'000}) list.add(id);
  EXPECT_EQ(list.between(0, 400'001), (std::vector{0, 65'535, 65'536, 70'000, 400'000}));
  EXPECT_EQ(list.between(65'535, 70'000), (std::vector{65'535, 65'536}));
  EXPECT_EQ(list.between(200'000, 400'000), std::vector<EventId>());
}

}  // namespace
}  // namespace antstick::test
