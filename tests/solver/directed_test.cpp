#include <map>
#include <numeric>
#include <set>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/check/check.hpp"
#include "solver/experiment/fork.hpp"
#include "solver/explain/narrate.hpp"
#include "solver/formats/instances/map_file.hpp"
#include "solver/model/figures.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/planners/labelled/in_turn.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

using testing::HasSubstr;

/// Plain searches over the places of all agents at once. They know the moves from the referee alone.
class Exhaustive {
 public:
  static constexpr Total kNever = 1'000'000;

  explicit Exhaustive(const Instance& instance) : instance_(instance) {
    const std::vector<Cell> places = instance.map().freePlaces();
    Instance lone = instance;
    lone.mode = Mode::Amapf;
    lone.goals.clear();
    for (const Cell from : places) {
      lone.starts = {from};
      for (const Cell to : places) {
        if (checkPlan(lone, {{{from, to}}}).empty()) moves_[from].push_back(to);
      }
    }
  }

  int largestDegree() const {
    return countOf(std::ranges::max(moves_ | std::views::values, {}, &Places::size)) - 1;
  }

  /// The longest route and the total, of each assignment in which every goal can be reached.
  std::vector<std::pair<Total, Total>> assignments() const {
    std::vector<std::pair<Total, Total>> all;
    Places goals = instance_.goals;
    std::ranges::sort(goals);
    do {
      std::pair<Total, Total> one;
      for (AgentId agent = 0; agent < instance_.agentCount(); ++agent)
        one = withRoute(one, distance(instance_.starts[agent], goals[agent]));
      if (one.first < kNever) all.push_back(one);
    } while (std::ranges::next_permutation(goals).found);
    return all;
  }

  std::optional<Total> leastMakespan() const {
    const auto sorted = [](Places places) {
      std::ranges::sort(places);
      return places;
    };
    std::set<Places> seen{sorted(instance_.starts)};
    std::vector<Places> front(seen.begin(), seen.end());
    for (Total steps = 0; !front.empty(); ++steps) {
      if (seen.contains(sorted(instance_.goals))) return steps;
      for (const Places& now : std::exchange(front, {})) {
        for (const Places& next : successorsOf(now, 0)) {
          if (seen.insert(sorted(next)).second) front.push_back(sorted(next));
        }
      }
    }
    return std::nullopt;
  }

  /// With labels. A state also says who has stopped for good.
  std::optional<Total> leastSumOfCosts() const {
    std::set<std::tuple<Total, Places, unsigned>> open{{0, instance_.starts, 0}};
    std::set<std::pair<Places, unsigned>> closed;
    while (!open.empty()) {
      const auto [cost, now, stopped] = open.extract(open.begin()).value();
      if (now == instance_.goals) return cost;
      if (!closed.emplace(now, stopped).second) continue;
      for (AgentId agent = 0; agent < countOf(now); ++agent) {
        if (now[agent] == instance_.goals[agent]) open.emplace(cost, now, stopped | 1U << agent);
      }
      for (const Places& next : successorsOf(now, stopped))
        open.emplace(cost + countOf(now) - std::popcount(stopped), next, stopped);
    }
    return std::nullopt;
  }

  /// Of tours. In an order of all goals, the numbers past them each begin the next agent's tour.
  std::optional<double> leastObjective() const {
    std::vector<int> order = numbersBelow(instance_.goalCount() + instance_.agentCount() - 1);
    std::optional<double> least;
    do {
      std::vector<Total> lengths{0};
      Cell here = instance_.starts.front();
      for (const int goal : order) {
        if (goal < instance_.goalCount()) {
          lengths.back() += distance(std::exchange(here, instance_.goals[goal]), instance_.goals[goal]);
        } else {
          here = instance_.starts[lengths.size()];
          lengths.push_back(0);
        }
      }
      const auto [longest, total] =
          std::accumulate(lengths.begin(), lengths.end(), std::pair<Total, Total>(), withRoute);
      if (longest < kNever)
        least = std::min(least.value_or(kNever), objectiveOf(longest, total, instance_.agentCount()));
    } while (std::ranges::next_permutation(order).found);
    return least;
  }

 private:
  using Places = std::vector<Cell>;

  static std::pair<Total, Total> withRoute(std::pair<Total, Total> soFar, Total length) {
    return {std::max(soFar.first, length), soFar.second + length};
  }

  Total distance(Cell from, Cell to) const {
    std::map<Cell, Total>& known = distances_[from];
    Places queue;
    if (known.emplace(from, 0).second) queue.push_back(from);
    for (std::size_t head = 0; head < queue.size(); ++head) {
      for (const Cell next : moves_.at(queue[head])) {
        if (known.emplace(next, known.at(queue[head]) + 1).second) queue.push_back(next);
      }
    }
    return known.contains(to) ? known.at(to) : kNever;
  }

  bool collides(const Places& now, const Places& next, Cell to) const {
    const Cell from = now[next.size()];
    const bool isGrid = !instance_.map().isRoadmap();
    for (std::size_t other = 0; other < next.size(); ++other) {
      const bool meetHalfway =
          now[other].x + next[other].x == from.x + to.x && now[other].y + next[other].y == from.y + to.y;
      if (next[other] == to || (now[other] == to && next[other] == from) || (isGrid && meetHalfway))
        return true;
    }
    return false;
  }

  std::vector<Places> successorsOf(const Places& now, unsigned stopped) const {
    std::vector<Places> all{{}};
    for (std::size_t agent = 0; agent < now.size(); ++agent) {
      for (const Places& next : std::exchange(all, {})) {
        for (const Cell to : moves_.at(now[agent])) {
          if (((stopped >> agent & 1U) == 0 || to == now[agent]) && !collides(now, next, to))
            all.emplace_back(next).push_back(to);
        }
      }
    }
    return all;
  }

  const Instance& instance_;
  std::map<Cell, Places> moves_;
  mutable std::map<Cell, std::map<Cell, Total>> distances_;
};

TEST(Directed, SolvabilityTheLeastTotalAndTheBottleneckAgreeWithBruteForce) {
  int unsolvable = 0;
  int hubs = 0;
  forAll(700, [&] {
    const Instance instance = anyDirectedInstance(14, 5);
    const Exhaustive exhaustive(instance);
    const auto all = exhaustive.assignments();
    unsolvable += all.empty() ? 1 : 0;
    hubs += exhaustive.largestDegree() > 8 ? 1 : 0;
    for (const Assignment assignment :
         {Assignment::Sum, Assignment::Jv, Assignment::Hungarian, Assignment::Greedy, Assignment::Makespan}) {
      RC_LOG() << nameOf(assignment) << '\n';
      const Outcome outcome = solve(instance, {.assignment = assignment, .threads = 1});
      RC_ASSERT(outcome.status == (all.empty() ? Status::Unsolvable : Status::Solved));
      if (all.empty()) continue;
      const Metrics& metrics = outcome.run->metrics;
      RC_ASSERT(checkPlan(instance, outcome.run->plan).empty());
      if (assignment == Assignment::Makespan) {
        RC_ASSERT((std::pair<Total, Total>(metrics.assignedLongest, metrics.assignedDistance) ==
                   std::ranges::min(all)));
      } else if (assignment != Assignment::Greedy) {
        RC_ASSERT(metrics.assignedDistance == std::ranges::min(all | std::views::values));
      }
    }
  });
  EXPECT_GT(unsolvable, leastOf(50));
  EXPECT_GT(hubs, leastOf(20));
}

TEST(Directed, TheLeastMakespanAgreesWithBruteForce) {
  forAll(250, [] {
    const Instance instance = anyDirectedInstance(12, 3);
    const std::optional<Total> least = Exhaustive(instance).leastMakespan();
    const Outcome outcome = solve(instance, {.planner = Planner::Optimal, .threads = 1});
    RC_ASSERT(outcome.status == (least ? Status::Solved : Status::Unsolvable));
    if (!least) return;
    RC_ASSERT(outcome.run->metrics.makespan == *least && isProvenOptimal(*outcome.run));
    RC_ASSERT(solved(instance, Assignment::Greedy)->makespanBound <= *least);
  });
}

TEST(Directed, TheLabelledOptimumAgreesWithBruteForceAndPibtEnds) {
  forAll(200, [] {
    const Instance instance = labelled(anyDirectedInstance(11, 3));
    const std::optional<Total> least = Exhaustive(instance).leastSumOfCosts();
    const Outcome outcome = solve(instance, {.threads = 1});
    RC_ASSERT(outcome.status == (least ? Status::Solved : Status::Unsolvable));
    if (least) RC_ASSERT(outcome.run->metrics.sumOfCosts == *least && isProvenOptimal(*outcome.run));
    const Outcome pushed = solve(instance, {.threads = 1, .coordinator = Coordinator::Pibt});
    if (pushed.status == Status::Solved) RC_ASSERT(least && pushed.run->metrics.sumOfCosts >= *least);
    if (pushed.status == Status::Unsolvable) RC_ASSERT(!least);
  });
}

TEST(Directed, ToursExistExactlyIfSomeOrderCanBeWalkedAndTheBoundIsSound) {
  int optimal = 0;
  int searched = 0;
  forAll(500, [&] {
    Instance instance = anyDirectedInstance(12, 5);
    instance.mode = Mode::Cmapf;
    instance.starts.resize(anyOf(1, std::min(2, instance.agentCount())));
    const std::optional<double> least = Exhaustive(instance).leastObjective();
    const Router router = anyOf(0, 9) == 9 ? Router::Hybrid : static_cast<Router>(anyOf(1, 2));
    const Outcome outcome = solve(instance, {.router = router, .iterations = 3, .threads = 1});
    RC_ASSERT(outcome.status == (least ? Status::Solved : Status::Unsolvable));
    if (!least) return;
    const double objective = objectiveOf(outcome.run->metrics.assignedLongest,
                                         outcome.run->metrics.assignedDistance, instance.agentCount());
    RC_ASSERT(outcome.run->objectiveBound <= *least && *least <= objective);
    searched += router == Router::Hybrid ? 1 : 0;
    optimal += router == Router::Hybrid && objective == *least ? 1 : 0;
  });
  EXPECT_GT(searched, leastOf(10));
  EXPECT_EQ(optimal, searched);
}

TEST(Directed, ScatteredAgentsHaveAPlanInEveryModeEvenOnTheirGivenGoals) {
  forAll(400, [] {
    Instance instance = anySolvableDirectedInstance();
    RC_ASSERT(solve(instance, {.assignment = Assignment::Given, .threads = 1}).status == Status::Solved);
    instance.mode = Mode::Cmapf;
    RC_ASSERT(solve(instance, {.router = Router::Greedy, .threads = 1}).status == Status::Solved);
  });
}

TEST(Directed, AForkOfToursHasAPlanExactlyIfItsInstanceDoes) {
  int dealtAnew = 0;
  forAll(1500, [&] {
    Instance whole = anyDirectedInstance(8, 4);
    whole.mode = Mode::Cmapf;
    whole.starts.resize(std::min(2, whole.agentCount()));
    Instance first = whole;
    first.goals.pop_back();
    const auto parent = first.goals.empty() ? nullptr : solve(first, {.router = Router::Greedy}).run;
    if (!parent) return;
    const auto fork = forkRun(*parent, std::vector<Change>{PlaceGoal{0, {}, whole.goals.back()}}).run;
    RC_ASSERT((fork != nullptr) == Exhaustive(whole).leastObjective().has_value());
    dealtAnew += fork && fork->plan.paths[0] != parent->plan.paths[0] &&
                         fork->plan.paths.back() != parent->plan.paths.back()
                     ? 1
                     : 0;
  });
  EXPECT_GT(dealtAnew, leastOf(5));
}

Instance asRoadmap(const Instance& instance) {
  const Map map = instance.map();
  Network network;
  std::map<Cell, int> vertices;
  for (const Cell cell : map.freePlaces()) {
    vertices[cell] = countOf(network.vertices);
    network.vertices.push_back({toString(cell), map.positionOf(cell)});
    for (const auto& [other, vertex] : vertices) {
      if (map.allows(other, cell)) network.join({vertex, vertices[cell], 1});
    }
  }
  Instance graph = instance;
  graph.grid = std::make_shared<const Grid>(std::make_shared<const Roadmap>(network));
  for (std::vector<Cell>* ends : {&graph.starts, &graph.goals}) {
    for (Cell& end : *ends) end = Roadmap::cellOf(vertices.at(end));
  }
  return graph;
}

TEST(Directed, AGridGivenAsAGraphHasTheSameOptima) {
  forAll(200, [] {
    Instance grid = anyInstance(9, 40);
    grid.connectivity = Connectivity::Four;
    if (!solve(grid).run) return;
    const auto optima = [](const Instance& instance) {
      return std::tuple(solved(instance, Assignment::Sum)->metrics.assignedDistance,
                        solved(instance, Assignment::Makespan)->metrics.assignedLongest,
                        solved(instance, {.planner = Planner::Optimal})->metrics.makespan);
    };
    RC_ASSERT(optima(asRoadmap(grid)) == optima(grid));
  });
  const Instance niche = labelled(drawn({"aB...Ab", "###.###"}));
  EXPECT_EQ(solved(asRoadmap(niche), Options())->metrics.sumOfCosts,
            solved(niche, Options())->metrics.sumOfCosts);
}

TEST(Roadmap, AgentsSwapInTheMiddleOfAnEdge) {
  const auto run = solved(roads("West,East,7,0", "West,East East,West"));
  const Event swap = eventsIn(*run).front();
  EXPECT_EQ(swap.kind, EventKind::Swap);
  EXPECT_EQ(run->instance.map().nameOf(run->plan.at(0, swap.step)), "West–East 3/7");
  EXPECT_EQ(run->plan.paths[0].back(), run->instance.starts[0]);
}

TEST(Roadmap, TheWayBackIsTheWayRound) {
  EXPECT_EQ(solved(roads("A,B,1,1 B,C,4,1 C,A,5,1", "B,A"))->metrics.makespan, 9);
  Instance aisle{
      .grid = std::make_shared<Grid>(parseMap({"m", "type directed\nheight 2\nwidth 3\nmap\n.>.\n...\n"})),
      .starts = {{2, 0}},
      .goals = {{0, 0}}};
  EXPECT_EQ(solved(aisle)->metrics.makespan, 4);
  std::swap(aisle.starts, aisle.goals);
  EXPECT_EQ(solved(aisle)->metrics.makespan, 2);
}

TEST(Roadmap, NoPlanComesWithAProofThatUsesNames) {
  EXPECT_THAT(
      solve(roads("Gate,Dock,1,1 Gate,Yard,1,1 Shed,Mill,1,0 Dock,Shed,1,1", "Gate,Dock Shed,Yard")).reason,
      HasSubstr("the one-way edges let agent 1 reach no goal"));
  EXPECT_THAT(solve(roads("Gate,Dock,1,1 Gate,Yard,1,1", "Gate,Dock ,Yard", Mode::Cmapf)).reason,
              HasSubstr("no way leads from one of the goals Dock and Yard to another"));
  EXPECT_THAT(solve(roads("Gate,Dock,1,1", "Dock,Gate", Mode::Mapf)).reason,
              HasSubstr("agent 0 at Dock would have to go against a one-way edge to reach its goal Gate"));
}

TEST(Roadmap, AMoveAgainstAnArrowIsAViolation) {
  const Instance instance = roads("A,B,1,1", "B,A");
  const History history(asImported(instance, {{{instance.starts[0], instance.goals[0]}}}));
  ASSERT_EQ(history.run().metrics.events[EventKind::Violation], 1);
  EXPECT_THAT(narrate(history, 0).plain(), HasSubstr("the wrong way from B to A"));
}

TEST(InTurn, WhatItFindsIsAValidPlan) {
  int found = 0;
  forAll(200, [&] {
    const Instance instance = labelled(anySolvableDirectedInstance());
    const Graph graph(instance.map());
    Watch watch;
    const Puzzle puzzle(graph, instance, 1, watch);
    const std::vector<Walk> walks = InTurn(puzzle, 1).search(5000, watch);
    if (walks.empty()) return;
    ++found;
    RC_ASSERT(checkPlan(instance, puzzle.planOf(walks)).empty());
  });
  EXPECT_GT(found, leastOf(100));
}

}  // namespace
}  // namespace antstick::test
