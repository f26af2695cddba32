#include "solver/explain/profile.hpp"

#include <map>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/explain/breakpoints.hpp"
#include "solver/explain/detours.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/explain/summary.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// Within a property: a run of the step rule, of tours or of the optimal planner, or a plan without its
/// decisions.
History anyHistory() {
  switch (anyOf(0, 4)) {
    case 3: return History(solved(anySolvableDirectedInstance()));
    case 0: return History(solved(anyInstance()));
    case 1: return History(solved(anyCmapfInstance(), {.router = Router::Greedy}));
    case 2: return History(solved(anyInstance(), {.planner = Planner::Optimal}));
    default: {
      const auto run = solved(anyInstance());
      return History(asImported(run->instance, run->plan));
    }
  }
}

std::optional<Cell> nextCellOf(const Plan& plan, AgentId agent, Step step) {
  for (Step later = step; later <= plan.lastStep(); ++later) {
    if (plan.at(agent, later) != plan.at(agent, step)) return plan.at(agent, later);
  }
  return std::nullopt;
}

AgentId standingOn(const Plan& plan, Cell cell, Step step) {
  for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
    if (plan.at(agent, step) == cell) return agent;
  }
  return kNoAgent;
}

/// From the events of the step rule; or else from the plan alone, in which every pause before a move is a
/// wait.
bool waitsNaively(const History& history, AgentId agent, Step step) {
  const Run& run = history.run();
  if (history.observesCauses())
    return run.plan.at(agent, step) == run.plan.at(agent, step + 1) && nextCellOf(run.plan, agent, step);
  return std::ranges::any_of(run.events, [&](const Event& event) {
    return isWait(event.kind) && event.step == step && event.agent == agent;
  });
}

/// The waiting agent that stands where this one wants to go, if that is why it waits.
AgentId aheadInQueue(const History& history, AgentId agent, Step step) {
  const Run& run = history.run();
  if (history.observesCauses()) {
    const AgentId other = standingOn(run.plan, *nextCellOf(run.plan, agent, step), step);
    return other != kNoAgent && waitsNaively(history, other, step) ? other : kNoAgent;
  }
  for (const Event& event : run.events) {
    if (event.kind == EventKind::Delay && event.step == step && event.agent == agent) return event.other;
  }
  return kNoAgent;
}

template <class Item>
std::vector<Item> firstTen(std::vector<Item> items, int Item::* key) {
  std::ranges::stable_sort(items, std::greater(), key);
  items.resize(std::min(10, countOf(items)));
  return items;
}

TEST(Profile, AgreesWithANaiveRecount) {
  forAll(1000, [] {
    const History history = anyHistory();
    const Plan& plan = history.run().plan;
    std::vector<Journey> journeys;
    std::vector<HotCell> cells;
    for (const Cell cell : history.map().grid().freeCells()) cells.push_back({cell});
    for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
      Journey& journey = journeys.emplace_back(Journey{agent});
      for (Step step = 0; step <= plan.lastStep(); ++step) {
        if (plan.at(agent, step) != plan.at(agent, step + 1)) {
          journey.arrival = step + 1;
          ++journey.moves;
        } else if (waitsNaively(history, agent, step)) {
          ++journey.waits;
          if (!restsOnGoal(history, agent, step))
            ++std::ranges::find(cells, plan.at(agent, step), &HotCell::cell)->waits;
        }
      }
    }
    std::erase_if(cells, [](const HotCell& hot) { return hot.waits == 0; });
    const Profile profile = profileOf(history);
    RC_ASSERT(profile.journeys == journeys);
    RC_ASSERT(profile.lastAgents == firstTen(journeys, &Journey::arrival));
    RC_ASSERT(profile.hotCells == firstTen(cells, &HotCell::waits));
  });
}

TEST(Profile, FindsTheQueuesThatFollowingEachAgentFinds) {
  forAll(1000, [] {
    const History history = anyHistory();
    std::map<std::pair<Step, AgentId>, int> lengths;
    for (Step step = 0; step <= history.lastStep(); ++step) {
      for (AgentId tail = 0; tail < history.agentCount(); ++tail) {
        if (!waitsNaively(history, tail, step)) continue;
        int length = 1;
        AgentId head = tail;
        for (; aheadInQueue(history, head, step) != kNoAgent; head = aheadInQueue(history, head, step)) {
          if (++length > history.agentCount()) RC_DISCARD("a ring of waits has no head");
        }
        if (length > 1) lengths[{step, head}] = std::max(lengths[{step, head}], length);
      }
    }
    std::vector<Queue> expected;
    expected.reserve(lengths.size());
    for (const auto& [place, length] : lengths) expected.push_back({place.first, length, place.second});
    expected = firstTen(expected, &Queue::length);
    std::vector<Queue> found = profileOf(history).queues;
    std::erase_if(found, [](const Queue& queue) { return queue.length == 1; });
    RC_ASSERT(found.size() == expected.size());
    for (std::size_t i = 0; i < found.size(); ++i) {
      RC_ASSERT(found[i].length == expected[i].length);
      RC_ASSERT(lengths[std::pair(found[i].step, found[i].head)] == found[i].length);
    }
  });
}

TEST(Profile, TheCriticalPathTilesTheMakespanAndChangesHandsOnlyByExchanges) {
  forAll(2000, [] {
    const History history = anyHistory();
    const std::vector<Leg> legs = profileOf(history).criticalPath;
    Step reached = 0;
    for (std::size_t i = 0; i < legs.size(); ++i) {
      const Leg& leg = legs[i];
      RC_ASSERT(leg.from == reached && leg.to > leg.from);
      for (; reached < leg.to; ++reached) {
        RC_ASSERT((leg.what == Activity::Moving) ==
                  (history.cellOf(leg.agent, reached) != history.cellOf(leg.agent, reached + 1)));
        RC_ASSERT((leg.what == Activity::Waiting) == waitsNaively(history, leg.agent, reached));
        RC_ASSERT(leg.what != Activity::Done);
      }
      if (i == 0 || legs[i - 1].agent == leg.agent) continue;
      for (const AgentId agent : {legs[i - 1].agent, leg.agent})
        RC_ASSERT(std::ranges::any_of(history.eventsOf(agent, leg.from),
                                      [&](EventId id) { return isExchange(history.event(id).kind); }));
    }
    RC_ASSERT(reached == history.run().metrics.makespan);
  });
}

TEST(Profile, TheCriticalPathFollowsARouteThroughACuckoo) {
  EXPECT_THAT(profileOf(History(solved(drawn({"a.1..A"})))).criticalPath,
              ElementsAre(Leg{0, 1, 0, Activity::Moving}, Leg{1, 4, 1, Activity::Moving}));
}

TEST(Profile, ADetourIsWhatAPathHasBeyondTheShortestWay) {
  const Instance instance = drawn({"a.A", "...", "b#B"});
  const History history(
      asImported(instance, {{{{0, 0}, {0, 1}, {0, 1}, {1, 1}, {2, 1}, {2, 0}}, {{0, 2}, {1, 2}, {2, 2}}}}));
  Watch watch;
  EXPECT_THAT(detoursOf(history, 1, watch), ElementsAre(2, std::nullopt));
}

TEST(Observed, AWaitNamesWhoHoldsOrEntersTheNextCell) {
  forAll(1000, [] {
    const History history = anyHistory();
    const Plan& plan = history.run().plan;
    if (!history.observesCauses()) RC_ASSERT(history.eventCount(EventKind::ObservedWait) == 0);
    for (Step step = 0; step <= history.lastStep() && history.observesCauses(); ++step) {
      for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
        AgentId expected = kNoAgent;
        for (const Step when : {step + 1, step}) {
          if (expected == kNoAgent && waitsNaively(history, agent, step))
            expected = standingOn(plan, *nextCellOf(plan, agent, step), when);
        }
        const EventId wait = waitOf(history, agent, step);
        RC_ASSERT((wait == kNoEvent ? kNoAgent : history.event(wait).other) == expected);
      }
    }
  });
}

TEST(Observed, AChainIsToldAsSeenAndStopsABreakpoint) {
  const auto run = solved(drawn({"#b####", "#a####", "c....C", "#B####", "#A####"}));
  const History history(asImported(run->instance, run->plan));
  EXPECT_EQ(explainWait(history, longestQueueAt(history, 0)).plain(),
            "Observed: 1 waits behind 0, which waits while 2 enters (1, 2), the next place on its path");
  EXPECT_THAT(hitsOf(history, {.kind = EventKind::ObservedWait}), ElementsAre(Hit{0, 0}));
  EXPECT_TRUE(history.run().events.empty()) << "the run itself stays as it was read";
}

TEST(Observed, AnAgentOnItsGoalRestsThereUntilItStepsAside) {
  const History history(asImported(drawn({"b.1.B", "##.##"}), {{{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}},
                                                                {{2, 0}, {2, 0}, {2, 1}, {2, 0}}}}));
  EXPECT_THAT(narrateActivity(history, 1, 0).plain(), HasSubstr("rests on its goal"));
}

TEST(Observed, ARingOfWaitsIsCutAndCountedOnce) {
  const std::vector<Cell> ring{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
  Plan plan;
  for (std::size_t i = 0; i < ring.size(); ++i)
    plan.paths.push_back({ring[i], ring[i], ring[(i + 1) % ring.size()]});
  const History history(asImported({std::make_shared<Grid>(2, 2), ring, ring}, plan));
  ASSERT_EQ(queuesAt(history, 0).size(), 1);
  EXPECT_EQ(queuesAt(history, 0).front().length, 4);
  EXPECT_EQ(waitChain(history, longestQueueAt(history, 0)).size(), 4);
}

std::string summaryText(const History& history, const Prospect& prospect) {
  std::string text;
  for (const Section& section : summaryOf(history, profileOf(history), prospect)) {
    text += section.title + "\n";
    for (const Phrase& line : section.lines) text += line.plain() + "\n";
  }
  return text;
}

TEST(Summary, TellsTheLastAgentTheWorstCellAndTheLongestQueue) {
  const History history(solved(drawn({"#b####", "#a####", "c....C", "#B####", "#A####"})));
  const std::string text = summaryText(history, {.atLeast = 5});
  EXPECT_THAT(text,
              HasSubstr("Why 5 steps?\nAgent 2 arrives last. Its critical path is 5 moves and no wait."));
  EXPECT_THAT(text, HasSubstr("No plan is faster."));
  EXPECT_THAT(text, HasSubstr("The worst cell is (1, 0), with 1 wait. Agents also wait on (1, 1)."));
  EXPECT_THAT(text, HasSubstr("The longest queue has 2 agents at step 0."));
}

TEST(Summary, NeverCallsABrokenPlanTheFastest) {
  const History history(
      asImported(drawn({"a..A", "b..B"}), {{{{0, 0}, {1, 0}, {2, 0}, {3, 0}}, {{0, 1}, {3, 1}}}}));
  const std::string text = summaryText(history, {.proof = Proof{3, {0}}, .atLeast = 3});
  EXPECT_THAT(text, HasSubstr("One violation, at step 1: 1 jumps from (0, 1) to (3, 1)."));
  EXPECT_THAT(text, Not(HasSubstr("No plan is faster")));
}

TEST(Profile, TellsRestAndCourtesyFromQueuing) {
  Instance instance = drawn({"#.#B#", "aA...", "#.#b#"});
  instance.mode = Mode::Mapf;
  instance.starts = {{0, 1}, {1, 0}, {3, 1}};
  instance.goals = {{1, 1}, {1, 2}, {3, 1}};
  // Agent 0 lets agent 1 cross its goal first. Agent 2 rests on its own, leaves it, and comes back.
  const History history(asImported(instance, {{{{0, 1}, {0, 1}, {0, 1}, {0, 1}, {1, 1}},
                                               {{1, 0}, {1, 0}, {1, 0}, {1, 1}, {1, 2}},
                                               {{3, 1}, {3, 1}, {4, 1}, {3, 1}}}}));
  EXPECT_EQ(waitField(history)[history.map().indexOf({3, 1})], kNoValue);
  std::string words;
  for (const Section& section : agentDossier(history, 0, 0)) {
    for (const Phrase& line : section.lines) words += line.plain();
  }
  EXPECT_THAT(words, HasSubstr("until others have passed there. The last is agent 1, at step 3"));
}

TEST(Profile, AnAgentThatRunsOutOfTimeNeitherArrivesNorIsStuck) {
  const Instance instance = drawn({"a...A"});
  const History history(asImported(instance, {{{{0, 0}, {1, 0}, {2, 0}}}}));
  EXPECT_TRUE(history.run().stuck().empty());
  const Dossier summary = summaryOf(history, profileOf(history), {});
  EXPECT_THAT(summary.at(0).lines.at(0).plain(), HasSubstr("no collision; 0 of 1 arrived"));
  EXPECT_THAT(summary.at(1).lines.at(0).plain(), HasSubstr("does not arrive"));
}

}  // namespace
}  // namespace antstick::test
