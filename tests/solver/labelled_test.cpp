#include <set>
#include <sstream>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/check/circling.hpp"
#include "solver/check/verdict.hpp"
#include "solver/experiment/fork.hpp"
#include "solver/explain/causes.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/model/figures.hpp"
#include "solver/planners/labelled/lacam.hpp"
#include "solver/planners/labelled/mender.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr Options kPibt{.coordinator = Coordinator::Pibt};

/// Dijkstra over all places of all agents, and over who has stopped for good. It uses nothing of the
/// planners.
class EveryWay {
 public:
  explicit EveryWay(const Instance& instance) : instance_(instance) {}

  std::optional<Total> leastCost() {
    open_.insert({0, {instance_.starts, 0}});
    std::set<State> closed;
    while (!open_.empty()) {
      const auto [cost, state] = *open_.begin();
      open_.erase(open_.begin());
      if (state.first == instance_.goals) return cost;
      if (closed.insert(state).second) branch(state, {{}, state.second}, cost);
    }
    return std::nullopt;
  }

 private:
  using State = std::pair<std::vector<Cell>, unsigned>;

  bool allows(const std::vector<Cell>& now, const std::vector<Cell>& next, Cell to) const {
    const Grid& grid = *instance_.grid;
    const Cell from = now[next.size()];
    if (!grid.isFree(to) || !grid.isFree({from.x, to.y}) || !grid.isFree({to.x, from.y}) ||
        (isDiagonal(from, to) && instance_.connectivity == Connectivity::Four))
      return false;
    for (std::size_t other = 0; other < next.size(); ++other) {
      const bool meetHalfway =
          now[other].x + next[other].x == from.x + to.x && now[other].y + next[other].y == from.y + to.y;
      if (next[other] == to || meetHalfway) return false;
    }
    return true;
  }

  void branch(const State& now, const State& next, Total cost) {
    const std::size_t agent = next.first.size();
    if (agent == now.first.size()) {
      open_.insert({cost, next});
      return;
    }
    const Cell from = now.first[agent];
    const auto go = [&](Cell to, bool stops) {
      if (!allows(now.first, next.first, to)) return;
      State more = next;
      more.first.push_back(to);
      more.second |= (stops ? 1U : 0U) << agent;
      branch(now, more, cost + (stops ? 0 : 1));
    };
    if (from == instance_.goals[agent]) go(from, true);
    for (int move = 0; move < 9 && (now.second >> agent & 1U) == 0; ++move)
      go({from.x + move % 3 - 1, from.y + move / 3 - 1}, false);
  }

  const Instance& instance_;
  std::set<std::pair<Total, State>> open_;
};

TEST(Labelled, SolvabilityAndTheOptimumAgreeWithBruteForce) {
  int unsolvable = 0;
  forAll(300, [&] {
    const Instance instance = labelled(anyInstance(3, 4));
    const std::optional<Total> least = EveryWay(instance).leastCost();
    const Outcome outcome = solve(instance);
    RC_ASSERT(outcome.status == (least ? Status::Solved : Status::Unsolvable));
    if (least) RC_ASSERT(outcome.run->metrics.sumOfCosts == *least && isProvenOptimal(*outcome.run));
    unsolvable += least ? 0 : 1;

    // The search for a first plan is complete on its own.
    Watch watch;
    const Graph graph(instance.map());
    const Puzzle puzzle(graph, instance, 1, watch);
    RC_ASSERT(Lacam(puzzle, 1).search(1e9, 1e9, watch) ==
              (least ? Lacam::End::Found : Lacam::End::Exhausted));
  });
  EXPECT_GT(unsolvable, 10);
}

TEST(Labelled, MendsKeepThePlanValidEvenWhenTheyComeLate) {
  forAll(150, [] {
    const Instance instance = labelled(anyInstance(9, 20));
    Watch watch;
    const Graph graph(instance.map());
    const Puzzle puzzle(graph, instance, 1, watch);
    Lacam lacam(puzzle, anyOf(0, 99));
    if (instance.starts.empty() || lacam.search(300, 1e9, watch) != Lacam::End::Found) return;
    RC_ASSERT(checkPlan(instance, puzzle.planOf(lacam.walks())).empty());
    Mender mender(puzzle, lacam.walks(), 1, watch);
    for (int round = 0; round < 10; ++round) {
      const Total before = mender.cost();
      for (const auto& mend : {mender.propose(), mender.propose(), mender.propose()}) {
        if (mend) mender.apply(*mend);
      }
      const Plan plan = puzzle.planOf(mender.walks());
      RC_ASSERT(checkPlan(instance, plan).empty());
      RC_ASSERT(mender.cost() == measure(instance.map(), plan).sumOfCosts);
      RC_ASSERT(mender.cost() <= before);
    }
  });
}

TEST(Labelled, TwoAgentsPassAtANicheAndTheOptimumIsProven) {
  const auto run = solved(labelled(drawn({"aB...Ab", "###.###"})), Options());
  // One walks straight through, and waits once. The other steps aside and back.
  EXPECT_EQ(run->metrics.sumOfCosts, 13);
  EXPECT_TRUE(isProvenOptimal(*run));
}

TEST(Labelled, NamesTheAgentsThatCannotPass) {
  const std::string hall(200, '.');
  EXPECT_THAT(solve(labelled(drawn({"aAb.c" + hall + "CB"}))).reason,
              HasSubstr("agents 1 and 2 cannot pass each other"));
  // Three agents on a ring keep their order round it, whatever the fourth does elsewhere.
  const Outcome ring = solve(labelled(drawn({"abc#d...", ".#.#....", "CAB#...D"})));
  const Outcome turned = solve(labelled(drawn({"abc#d...", ".#.#....", "CBA#...D"})));
  EXPECT_EQ(turned.status, Status::Solved);
  EXPECT_EQ(ring.status, Status::Unsolvable);
  EXPECT_THAT(ring.reason, HasSubstr("agents 0, 1 and 2 cannot all get past each other"));
  EXPECT_THAT(solve(labelled(drawn({"aB#bA"}))).reason,
              HasSubstr("agent 0 at (0, 0) is walled off from its goal (4, 0)"));
}

TEST(Labelled, RefusesAWeightedMapWithTheReason) {
  Instance instance = labelled(drawn({"a...A"}));
  Grid grid = *instance.grid;
  grid.set({2, 0}, 5);
  instance.grid = std::make_shared<Grid>(grid);
  EXPECT_THAT(errorOf([&] { solve(instance); }), HasSubstr("would ignore this map's weights"));
}

TEST(Labelled, ImprovesItsFirstPlanAndEndsTheSameOnAnyThreads) {
  for (const Connectivity connectivity : {Connectivity::Four, Connectivity::Eight}) {
    Instance instance = labelled(generated(20, 20, 70));
    instance.connectivity = connectivity;
    const auto run = solved(instance, {.seed = 4, .threads = 1});
    EXPECT_LT(run->search.back().objective, run->search.front().objective);
    EXPECT_EQ(run->search.back().objective, run->metrics.sumOfCosts);
    EXPECT_LT(run->costBound, run->metrics.sumOfCosts);
    EXPECT_TRUE(solved(instance, {.seed = 4, .threads = 3})->plan == run->plan);
    EXPECT_TRUE(History(run).observesCauses());
  }
}

TEST(Labelled, SettlesForItsBestOnRequestAndGivesUpOnAStop) {
  const Instance instance = labelled(generated(20, 20, 70));
  for (const bool settles : {true, false}) {
    std::stop_source stop;
    std::stop_source enough;
    const auto watch = [&](const Progress& progress) {
      if (progress.draft) (settles ? enough : stop).request_stop();
    };
    const Outcome outcome = solve(instance, {.timeLimit = 1000}, stop.get_token(), watch, enough.get_token());
    EXPECT_EQ(outcome.status, settles ? Status::Solved : Status::Cancelled);
  }
}

TEST(Pibt, RecordsWhoPushedWhomAndWhoBackedOff) {
  // Agent 0 pushes agent 1 past its goal, to the end of a blind alley.
  Instance instance = labelled(drawn({"ab.A", "####", "B###"}));
  instance.goals[1] = {2, 0};
  const Outcome outcome = solve(instance, kPibt);
  const History history(outcome.run);
  EXPECT_FALSE(history.observesCauses());
  EXPECT_EQ(
      narrate(history, 0).plain(),
      "0 pushes 1 off (1, 0): 0 has priority: both have been away equally long, and its way was no shorter");
  const EventId backOff = history.firstEventOf(EventKind::BackOff);
  EXPECT_EQ(narrate(history, backOff).plain(), "0 backs off from (3, 0): 1 has found no place to go to");
  EXPECT_THAT(explainWait(history, waitOf(history, 0, history.event(backOff).step)).plain(),
              HasSubstr("0 waits for 1, which yields to 0"));
}

TEST(Pibt, ACircleIsToldAndNeverCalledValid) {
  const Outcome outcome = solve(labelled(drawn({"Bab..A"})), kPibt);
  EXPECT_EQ(outcome.status, Status::Circling);
  EXPECT_THAT(outcome.reason,
              HasSubstr("PIBT stands still for ever from step 3: agents 0 and 1 can no longer move"));
  EXPECT_EQ(verdictOf(*outcome.run), "circles");
  EXPECT_FALSE(isProvenOptimal(*outcome.run));
  EXPECT_THAT(errorOf([&] { forkRun(*outcome.run, {}); }), HasSubstr("never ends"));
}

TEST(Pibt, EveryWaitHasARecordedCauseAndEveryRunSurvivesASession) {
  int circling = 0;
  forAll(300, [&] {
    const Instance instance = labelled(anyInstance(6, 12));
    const auto run = solve(instance, kPibt).run;
    const History history(run);
    circling += run->circling ? 1 : 0;
    RC_ASSERT(checkPlan(instance, run->plan).empty() == circlersOf(*run).empty());
    for (Step step = 0; step < run->plan.lastStep(); ++step) {
      for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
        const Cell cell = run->plan.at(agent, step);
        const bool waits = cell == run->plan.at(agent, step + 1) && cell != instance.goals[agent];
        RC_ASSERT(waits == (waitOf(history, agent, step) != kNoEvent));
      }
    }
    std::ostringstream out;
    writeSession(out, Session::of(run));
    const auto read = parseSession({"run.antstick", out.str()}).shown().run;
    RC_ASSERT(read->plan == run->plan && read->events == run->events && read->circling == run->circling);
    RC_ASSERT(read->options == run->options && read->costBound == run->costBound);
  });
  EXPECT_GT(circling, 10);
}

}  // namespace
}  // namespace antstick::test
