#include <set>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "solver/explain/trace_picture.hpp"
#include "solver/paths/search.hpp"
#include "solver/planners/methods.hpp"
#include "solver/planners/trace/tour_frames.hpp"
#include "solver/sources/trace_source.hpp"
#include "tests/support/drawn.hpp"
#include "tests/support/property.hpp"
#include "tests/support/roads.hpp"

namespace antstick::test {
namespace {

TracePicture lastPictureOf(const TraceStudy& study) {
  return pictureOf(study, study.trace().frameCount() - 1);
}

std::vector<Path> pathsIn(const TracePicture& picture) {
  std::vector<Path> paths;
  paths.reserve(picture.paths.size());
  for (const std::span<const Cell> path : picture.paths) paths.emplace_back(path.begin(), path.end());
  return paths;
}

std::vector<Path> cellsOfRoutes(const antstick::Run& run) {
  std::vector<Path> paths;
  paths.reserve(run.routes.size());
  for (const Route& route : run.routes) paths.push_back(route.cells);
  return paths;
}

Instance anyInstanceToAssign() {
  const int kind = anyOf(0, 2);
  Instance instance = kind == 0   ? anyInstance()
                      : kind == 1 ? withAnyWeights(anyInstance())
                                  : anySolvableDirectedInstance();
  instance.mode = Mode::Amapf;
  return instance;
}

/// By a search of its own for this pair.
Distance distanceBetween(const Instance& instance, Cell from, Cell to) {
  const Graph graph(instance.map());
  Search search(graph);
  search.exploreAll(graph.nodeAt(from));
  return search.distanceTo(graph.nodeAt(to));
}

TEST(OwnTrace, EveryAssignmentEndsOnTheRunsOwnRoutes) {
  forAll(300, [] {
    const auto run = solved(anyInstanceToAssign(), anyOf<Assignment>());
    const TraceStudy study = studyTrace(*run);
    const TracePicture last = lastPictureOf(study);
    RC_ASSERT(pathsIn(last) == cellsOfRoutes(*run));
    for (AgentId agent = 0; agent < run->instance.agentCount(); ++agent)
      RC_ASSERT(run->instance.goals.at(last.goalOf[agent]) == run->routes[agent].cells.back());
  });
}

TEST(OwnTrace, TheNumbersOfAWaveAreTheDistances) {
  int numbers = 0;
  forAll(120, [&] {
    const Instance instance = anyInstanceToAssign();
    const TraceStudy study =
        studyTrace(*solved(instance, anyOf(0, 1) == 0 ? Assignment::Hungarian : Assignment::Greedy));
    for (FrameId frame = 0; frame < study.trace().frameCount(); ++frame) {
      const TracePicture picture = pictureOf(study, frame);
      for (const auto& [cell, value, since] : picture.numbers) {
        RC_ASSERT(value == (picture.goal >= 0
                                ? distanceBetween(instance, cell, instance.goals[picture.goal])
                                : distanceBetween(instance, instance.starts.at(picture.agent), cell)));
        ++numbers;
      }
    }
  });
  EXPECT_GT(numbers, 1000);
}

TEST(OwnTrace, PricesStayFeasibleAndOnlyTightPairsAreMade) {
  int pairs = 0;
  forAll(300, [&] {
    const Instance instance = anyInstanceToAssign();
    const TraceStudy study =
        studyTrace(*solved(instance, anyOf(0, 1) == 0 ? Assignment::Hungarian : Assignment::Jv));
    const Trace& trace = study.trace();
    const int count = instance.agentCount();
    for (int entry = 0; entry < count * count; ++entry)
      RC_ASSERT(trace.distance(entry / count, entry % count) ==
                distanceBetween(instance, instance.starts[entry % count], instance.goals[entry / count]));
    for (FrameId frame = 0; frame < trace.frameCount(); ++frame) {
      const TracePicture picture = pictureOf(study, frame);
      for (int entry = 0; picture.hasPrices && entry < count * count; ++entry) {
        const auto [goal, agent] = std::div(entry, count);
        if (!picture.rows[goal] || trace.distance(goal, agent) == kUnreached) continue;
        RC_ASSERT(picture.goalPrices[goal] + picture.agentPrices[agent] <= trace.distance(goal, agent));
        RC_ASSERT(picture.goalOf[agent] != goal || picture.isTight(trace, goal, agent));
        pairs += static_cast<int>(picture.goalOf[agent] == goal);
      }
    }
  });
  EXPECT_GT(pairs, leastOf(1000));
}

TEST(OwnTrace, EveryRolloutVisitsEachGoalOnceAndTheLastFrameIsTheRunsTours) {
  forAll(100, [] {
    const auto run =
        solved(anyCmapfInstance(6, 4, 8), Options{.router = anyOf<Router>(), .level = 2, .iterations = 3});
    const TraceStudy study = studyTrace(*run);
    RC_ASSERT(pathsIn(lastPictureOf(study)) == cellsOfRoutes(*run));
    std::set<Cell> open(run->instance.goals.begin(), run->instance.goals.end());
    for (const Cell start : run->instance.starts) open.erase(start);
    for (FrameId frame = 0; frame + 1 < study.trace().frameCount(); ++frame) {
      std::multiset<Cell> visited;
      for (const Mark& mark : study.trace().marksOf(frame)) {
        if (mark.kind == Mark::Kind::Leg && mark.pane == 0 && open.contains(mark.cell))
          visited.insert(mark.cell);
      }
      RC_ASSERT(std::ranges::equal(visited, open));
    }
  });
}

TEST(OwnTrace, EachRolloutShiftsTheOddsTowardsTheBestTours) {
  const Trace trace = traceRollouts(drawn({"a..*.*", ".*....", "b..*.*"}),
                                    {.level = 1, .iterations = 6, .learningRate = 0.7, .sharpness = 0});
  ASSERT_EQ(trace.frameCount(), 6);
  /// Of the tours that are the best at `best`.
  const auto chanceAt = [&](FrameId frame, FrameId best) {
    double chance = 1;
    for (const Mark& leg : trace.marksOf(best)) {
      for (const Mark& odds : trace.marksOf(frame)) {
        if (leg.kind == Mark::Kind::Leg && leg.pane == 1 && odds.kind == Mark::Kind::Odds &&
            odds.from == leg.from && odds.cell == leg.cell)
          chance *= odds.value;
      }
    }
    return chance;
  };
  for (FrameId frame = 1; frame < trace.frameCount(); ++frame)
    EXPECT_GT(chanceAt(frame, frame), chanceAt(frame - 1, frame));
}

/// Each frame that has paths is a whole plan that keeps the rules.
void assertWholePlans(const antstick::Run& run, const TraceStudy& study, FrameId first) {
  double before = std::numeric_limits<double>::max();
  for (FrameId frame = first; frame < study.trace().frameCount(); ++frame) {
    const std::optional<double> cost = study.trace().costOf(frame);
    if (!cost) continue;
    const Metrics metrics = asImported(run.instance, Plan{pathsIn(pictureOf(study, frame))})->metrics;
    RC_ASSERT(metrics.events[EventKind::Violation] == 0);
    RC_ASSERT(*cost == static_cast<double>(run.hasCostBound() ? metrics.sumOfCosts : metrics.makespan));
    RC_ASSERT(*cost <= std::exchange(before, *cost));
  }
  RC_ASSERT(pathsIn(lastPictureOf(study)) == run.plan.paths);
}

TEST(OwnTrace, TheLabelledPlannerGoesFromPlanToBetterPlanAndEndsOnTheRuns) {
  int frames = 0;
  forAll(25, [&] {
    const auto run = solved(labelled(generated(anyOf(8, 12), 8, anyOf(2, 16), anyOf(1, 1000))), Options());
    const TraceStudy study = studyTrace(*run);
    assertWholePlans(*run, study, 0);
    frames += study.trace().frameCount();
  });
  EXPECT_GT(frames, 60);
}

TEST(OwnTrace, TheOptimalPlannerGoesFromPlanToShorterPlanAndEndsOnTheRuns) {
  forAll(200, [] {
    const auto run = solved(anyInstance(), Options{.planner = Planner::Optimal});
    assertWholePlans(*run, studyTrace(*run), 0);
  });
}

TEST(OwnTrace, AWaitLeadsToTheChangeThatMadeIt) {
  const auto run = solved(labelled(generated(12, 8, 20)), Options());
  const TraceStudy study = studyTrace(*run);
  int waits = 0;
  for (AgentId agent = 0; agent < run->plan.agentCount(); ++agent) {
    const Path& path = run->plan.paths[agent];
    for (Step step = 0; step < lastMoveOf(path); ++step) {
      if (path[step] != path[step + 1]) continue;
      const auto waitsIn = [&](FrameId frame) { return waitsOn(pictureOf(study, frame).paths[agent]); };
      const FrameId frame = frameThatMade(study.trace(), agent, step);
      EXPECT_TRUE(waitsIn(frame) >= waitsOn(path) && (frame == 0 || waitsIn(frame - 1) < waitsOn(path)))
          << agent << " at " << step;
      ++waits;
    }
  }
  EXPECT_GT(waits, 0);
}

TEST(OwnTrace, ALargeInstanceGetsACoarseTraceThatSaysSoAndStillEndsRight) {
  const auto run = solved(generated(64, 64, 600), Assignment::Hungarian);
  const TraceStudy study = studyTrace(*run);
  EXPECT_LT(study.trace().frameCount(), 1200);
  EXPECT_THAT(study.trace().warnings, testing::ElementsAre(testing::HasSubstr("coarse")));
  EXPECT_EQ(pathsIn(lastPictureOf(study)), cellsOfRoutes(*run));
}

}  // namespace
}  // namespace antstick::test
