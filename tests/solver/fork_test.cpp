#include "solver/experiment/fork.hpp"

#include <set>
#include <sstream>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/experiment/fork_words.hpp"
#include "solver/experiment/stress.hpp"
#include "solver/explain/summary.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/text/change_text.hpp"
#include "solver/history/snapshot.hpp"
#include "solver/model/figures.hpp"
#include "tests/support/changes.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using SharedRun = std::shared_ptr<const antstick::Run>;

SharedRun forkedBy(const SharedRun& parent, const std::vector<Change>& changes) {
  const Outcome outcome = forkRun(*parent, changes);
  if (!outcome.run) throw Error(outcome.reason);
  return outcome.run;
}

SharedRun anyParent() {
  switch (anyOf(0, 7)) {
    case 4: return solved(anySolvableDirectedInstance());
    case 5: return solved(anySolvableDirectedInstance(), {.planner = Planner::Optimal});
    case 6: {
      Instance instance = anySolvableDirectedInstance();
      instance.mode = Mode::Cmapf;
      return solved(instance, {.router = Router::Greedy});
    }
    case 0: return solved(anyInstance());
    case 1: return solved(withAnyWeights(anyInstance()), Assignment::Sum);
    case 2: return solved(anyCmapfInstance(7, 1000, 12), {.router = Router::Greedy});
    case 3: return solved(anyInstance(), {.planner = Planner::Optimal});
    default: {
      const SharedRun run = solved(anyInstance());
      return asImported(run->instance, run->plan);
    }
  }
}

/// Calls `check(parent, fork)` for a chain of forks, as far as they have plans.
template <class Check>
void forAnyForks(Check check) {
  SharedRun parent = anyParent();
  for (int depth = anyOf(1, 3); depth > 0; --depth) {
    const std::vector changes{anyChange(*parent), anyChange(*parent)};
    Outcome outcome;
    try {
      outcome = forkRun(*parent, std::span(changes).first(anyOf(1, 2)));
    } catch (const Error& error) {
      RC_LOG() << "refused: " << error.what() << '\n';
      RC_ASSERT(std::string(error.what()).find("does not follow the step rule") == std::string::npos);
    }
    if (!outcome.run) continue;
    check(parent, outcome.run);
    parent = outcome.run;
  }
}

TEST(Fork, WithNoChangeIsItsParentThroughout) {
  forAll(500, [] {
    const SharedRun parent = anyParent();
    const SharedRun fork = forkedBy(parent, {});
    RC_ASSERT(fork->plan == parent->plan);
    if (parent->followsStepRule()) RC_ASSERT(eventsIn(*fork) == eventsIn(*parent));
  });
}

TEST(Fork, IsItsParentUpToItsStepAndThenValidAndHeedsEveryChange) {
  int forks = 0;
  forAll(3000, [&] {
    forAnyForks([&](const SharedRun& parent, const SharedRun& fork) {
      ++forks;
      const Plan& plan = fork->plan;
      RC_ASSERT(checkPlan(fork->instance, plan).empty());
      const Step first = stepOf(std::ranges::min(fork->fork->ownChanges(), {}, stepOf));
      for (AgentId agent = 0; agent < plan.agentCount(); ++agent) {
        for (Step step = 0; step <= first; ++step)
          RC_ASSERT(plan.at(agent, step) == parent->plan.at(agent, step));
        for (Step step = 0; step < plan.lastStep(); ++step) {
          if (plan.at(agent, step) != plan.at(agent, step + 1))
            RC_ASSERT(!isForbidden(fork->changes(), fork->instance.map(), plan, agent,
                                   plan.at(agent, step + 1), step));
        }
      }
      for (const Change& change : fork->changes()) {
        const auto* goal = std::get_if<PlaceGoal>(&change);
        if (goal == nullptr || std::ranges::count(fork->instance.goals, goal->to) == 0) continue;
        RC_ASSERT(std::ranges::any_of(plan.paths, [&](const Path& path) {
          return std::find(path.begin() + std::min(goal->step, countOf(path) - 1), path.end(), goal->to) !=
                 path.end();
        }));
      }
    });
  });
  EXPECT_GT(forks, leastOf(3000)) << "most changes should leave a plan";
}

TEST(Fork, IsExplainedLikeAnyRunAndComesBackFromASession) {
  forAll(1000, [] {
    forAnyForks([](const SharedRun& parent, const SharedRun& fork) {
      const History history(fork);
      const Profile profile = profileOf(history);
      summaryOf(history, profile, {});
      for (Step step = 0; step <= history.lastStep(); ++step) {
        for (const AgentState& state : snapshotOf(history, step).agents) {
          if (state.cell != state.next) RC_ASSERT(history.ahead(state.after, step).front() == state.next);
        }
        for (AgentId agent = 0; agent < history.agentCount() && fork->followsStepRule(); ++agent) {
          RC_ASSERT((waitOf(history, agent, step) != kNoEvent) == isStalled(history.activityOf(agent, step)));
          RC_ASSERT(carrierAt(history, history.carryAfter(agent, step).route, step) == agent);
        }
      }
      for (EventId id = 0; id < std::min(50, countOf(history.events())); ++id)
        RC_ASSERT(!eventDossier(history, id).empty());
      RC_ASSERT(history.tallies().back().goalsLeft == 0);

      std::ostringstream out;
      writeSession(out, {.runs = {{parent}, {fork}}, .a = 1});
      const SharedRun read = parseSession({"s", out.str()}).shown().run;
      RC_ASSERT(read->fork == fork->fork && read->plan == fork->plan && eventsIn(*read) == eventsIn(*fork) &&
                read->routes == fork->routes);
    });
  });
}

TEST(Fork, ABlockLeavesNoPlanOnlyIfSomePartIsShortOfAgents) {
  forAll(1500, [] {
    const SharedRun parent = solved(anyInstance());
    const Step step = anyOf(0, parent->plan.lastStep());
    const Cell cell = parent->instance.grid->cellAt(anyOf(0, parent->instance.grid->cellCount() - 1));
    Instance rest = parent->instance;
    for (AgentId agent = 0; agent < rest.agentCount(); ++agent)
      rest.starts[agent] = parent->plan.at(agent, step);
    if (std::ranges::count(rest.starts, cell) > 0) return;
    Grid walled = *rest.grid;
    walled.set(cell, kWall);
    rest.grid = std::make_shared<Grid>(walled);
    const bool solvable = std::ranges::count(rest.goals, cell) == 0 && solve(rest).run;
    RC_ASSERT(static_cast<bool>(forkRun(*parent, std::vector<Change>{Blockade{step, {cell, cell}}}).run) ==
              solvable);
  });
}

TEST(Fork, AHoldSpreadsDownACorridorAndTheRippleLeadsBackToIt) {
  const SharedRun parent = solved(drawn({"c..ba.....CBA"}));
  const SharedRun fork = forkedBy(parent, {Hold{1, 0, 3}});
  EXPECT_EQ(priceOf(*fork, *parent, diff(*fork, *parent)), "1 step longer; 3 agents affected");
  const History history(fork);
  EXPECT_EQ(history.activityOf(0, 2), Activity::Held);
  EXPECT_EQ(
      explainWait(history, waitOf(history, 2, 3)).plain(),
      "2 waits for 1, which waits for 0, which is held by the change “hold agent 0 for 3 steps at step 1”");
  const Section back = backToTheChange(history, rippleOf(history, History(parent)), 2, 5);
  ASSERT_EQ(back.lines.size(), 3);
  EXPECT_THAT(back.lines.back().plain(), HasSubstr("Step 1: 0 is held"));
}

TEST(Fork, TheRippleOfAHoldReachesEveryAffectedAgentFromTheHeldOne) {
  int chains = 0;
  int whole = 0;
  forAll(1000, [&] {
    const SharedRun parent = anyParent();
    const Hold hold{anyOf(0, 2), anyOf(0, parent->plan.agentCount() - 1), anyOf(1, 4)};
    const SharedRun fork = forkedBy(parent, {hold});
    const Ripple ripple = rippleOf(History(fork), History(parent));
    for (const AgentChange& change : diff(*fork, *parent).agents) {
      RC_ASSERT(ripple[change.agent].value().step < change.parting);
      AgentId agent = change.agent;
      for (int links = 0; ripple[agent].value().by != kNoAgent; agent = ripple[agent].value().by)
        RC_ASSERT(++links < countOf(ripple));
      ++chains;
      whole += agent == hold.agent ? 1 : 0;
    }
  });
  // The rest end at a route that a passer-by has cut short, or at a ring that no longer closes.
  EXPECT_GT(whole, chains * 0.9);
}

TEST(Fork, AnAgentGoesRoundABlockOnlyIfThatIsQuicker) {
  const SharedRun parent = solved(drawn({"a...A", ".###.", "....."}));
  const auto makespanUnder = [&](std::optional<Step> steps) {
    return forkedBy(parent, {Blockade{0, {{2, 0}, {2, 0}}, steps}})->metrics.makespan;
  };
  EXPECT_EQ(makespanUnder(1), 4);
  EXPECT_EQ(makespanUnder(3), 6);
  EXPECT_EQ(makespanUnder(30), 8);
  EXPECT_EQ(makespanUnder(std::nullopt), 8);
}

TEST(Fork, GoalsChangeAgentsWhereABlockCutsThemOff) {
  const SharedRun fork = forkedBy(solved(drawn({"Ba...bA"})), {Blockade{0, {{3, 0}, {3, 0}}}});
  EXPECT_THAT(fork->plan.paths, ElementsAre(Path{{1, 0}, {0, 0}}, Path{{5, 0}, {6, 0}}));
}

TEST(Fork, SaysWhyNoPlanIsLeftOrAChangeDoesNotFit) {
  const SharedRun parent = solved(drawn({"a..A#"}));
  const auto faultOf = [&](const SharedRun& run, const char* change) {
    return errorOf([&] { forkedBy(run, {decodeChange(change)}); });
  };
  EXPECT_THAT(faultOf(parent, "block 2,0@0"), HasSubstr("no agent is left that can reach the goal (3, 0)"));
  EXPECT_THAT(faultOf(parent, "block 3,0@1"), HasSubstr("the goal (3, 0) is blocked"));
  EXPECT_THAT(faultOf(parent, "hold 1@0+1"), HasSubstr("the run has 1 agent"));
  EXPECT_THAT(faultOf(parent, "move-goal 3,0:4,0@1"), HasSubstr("that is a wall"));
  EXPECT_THAT(faultOf(parent, "move-goal 2,0:1,0@1"), HasSubstr("there is no goal on (2, 0)"));
  EXPECT_THAT(faultOf(parent, "add-goal 2,0@1"), HasSubstr("only tours"));
  EXPECT_THAT(faultOf(parent, "hold 0@1"), HasSubstr("hold takes AGENT@STEP+STEPS"));
  EXPECT_THAT(faultOf(asImported(parent->instance, parent->plan), "block 2,0@0"),
              HasSubstr("keep to their paths"));
}

TEST(Fork, ShowsNoFigureOfTheRoutesThatItHasLeft) {
  Instance instance = drawn({"a.A..."});
  instance.mode = Mode::Cmapf;
  const auto figures = shownFiguresOf(*forkedBy(solved(instance, Options()), {PlaceGoal{0, {}, {5, 0}}}));
  EXPECT_EQ(std::pair(figures.front().key, figures.front().number()),
            std::pair(std::string_view("makespan"), 5.0));
  EXPECT_EQ(std::ranges::count(figures, "assigned_longest", &Figure::key), 0);
}

TEST(Fork, RefusesARunWhosePlanDoesNotFollowFromItsRoutes) {
  antstick::Run edited = *solved(drawn({"a..A"}));
  edited.routes[0].cells.pop_back();
  EXPECT_THAT(errorOf([&] { forkRun(edited, std::vector<Change>{Hold{0, 0, 1}}); }),
              HasSubstr("does not follow the step rule"));
}

TEST(Fork, AFlipLetsTheLoserWin) {
  const SharedRun parent = solved(drawn({"#a####", "b....B", "#A####"}));
  const SharedRun fork = forkedBy(parent, {flipOf(*parent, 0)});
  EXPECT_EQ(fork->plan.at(0, 1), Cell(1, 1));
  EXPECT_EQ(eventsIn(*fork).front().verdict, Verdict::Flipped);
  EXPECT_EQ(forkedBy(fork, {flipOf(*fork, 0)})->plan, parent->plan);
}

TEST(Stress, EachTrialIsTheForkOfItsSeedOnAnyNumberOfThreads) {
  const SharedRun run = solved(generated(20, 20, 30));
  const Delays first{.probability = 0.2, .seed = 5};
  Watch watch;
  const std::vector<Step> makespans = makespansUnder(*run, {}, first, 8, 3, watch);
  for (int trial = 0; trial < 8; ++trial)
    EXPECT_EQ(makespans[trial], forkedBy(run, {trialOf(first, trial)})->metrics.makespan);
  EXPECT_GT(std::set(makespans.begin(), makespans.end()).size(), 1);
}

TEST(Stress, DelaysStrikeAsOftenAsAsked) {
  const Interference delays(std::vector<Change>{Delays{.probability = 0.2}});
  int held = 0;
  for (int moment = 0; moment < 10'000; ++moment)
    held += delays.isHeld(moment % 100, moment / 100, [](Step) { return false; }) ? 1 : 0;
  EXPECT_NEAR(held, 2000, 150);
}

TEST(Stress, DelaysDoNotFreezeARing) {
  constexpr int kLength = 30;
  Instance instance{.grid = std::make_shared<Grid>(kLength, 2), .mode = Mode::Mapf};
  for (int x = 0; x < kLength; ++x) instance.starts.emplace_back(x, 0);
  for (int x = kLength - 1; x >= 0; --x) instance.starts.emplace_back(x, 1);
  Plan turn;
  for (int agent = 0; agent < 2 * kLength; ++agent) {
    instance.goals.push_back(instance.starts[(agent + 1) % (2 * kLength)]);
    turn.paths.push_back({instance.starts[agent], instance.goals[agent]});
  }
  const Step makespan = forkedBy(asImported(instance, turn), {Delays{.probability = 0.2}})->metrics.makespan;
  EXPECT_GT(makespan, 1);
  EXPECT_LT(makespan, 20);
}

TEST(Stress, NamesTheAgentWhoseDelayCostsMost) {
  Watch watch;
  const auto costs = costliestDelays(*solved(drawn({"a.A####", "#######", "b.....B"})), 1, watch);
  ASSERT_EQ(costs.size(), 2);
  EXPECT_EQ(std::tuple(costs[0].hold.agent, costs[0].makespan, costs[1].makespan), std::tuple(1, 10, 6));
}

TEST(Fork, OfToursHasTheObjectiveOfWhatIsWalked) {
  Instance instance = drawn({"a...A..."});
  instance.mode = Mode::Cmapf;
  const auto parent = solved(instance);
  const auto fork = forkedBy(parent, {PlaceGoal{0, Cell(4, 0), Cell(7, 0)}});
  std::map<std::string, std::pair<double, double>> shared;
  for (const auto& [a, b] : sharedFigures(*fork, *parent))
    shared[std::string(a.key)] = {a.number(), b.number()};
  EXPECT_EQ(shared["walked_objective"], std::pair(14.0, 8.0));
}

}  // namespace
}  // namespace antstick::test
