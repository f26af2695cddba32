#include "solver/planners/labelled/labelled.hpp"

#include <algorithm>

#include "solver/model/words.hpp"
#include "solver/planners/labelled/exact.hpp"
#include "solver/planners/labelled/improve.hpp"
#include "solver/planners/labelled/in_turn.hpp"
#include "solver/planners/labelled/lacam.hpp"
#include "solver/planners/labelled/plain_pibt.hpp"
#include "solver/planners/labelled/unroutable.hpp"
#include "solver/planners/trace/tracer.hpp"

namespace antstick {
namespace {

Outcome stuck(const std::vector<AgentId>& agents) {
  return refusal("agents " + listedNumbers(agents, 12) + " cannot " +
                 (agents.size() == 2 ? "pass" : "all get past") +
                 " each other. Every way to move them has been tried, and none brings each to its own goal");
}

/// Calls of the exact search have this many moves to consider.
Total exactBudget(const Puzzle& puzzle, const Options& options) {
  const Total usual = puzzle.agentCount() <= 12 ? 10'000'000 : 2'000'000;
  return usual * static_cast<Total>(std::clamp(options.timeLimit.value_or(1), 1.0, 100.0));
}

class LabelledSearch {
 public:
  explicit LabelledSearch(Planning& planning)
      : planning_(planning),
        options_(planning.run.options),
        watch_(planning.watch),
        puzzle_(planning.graph, planning.run.instance, options_.threads, watch_),
        best_(puzzle_.totalDistance(), watch_) {}

  std::optional<Outcome> run() {
    constexpr int kMostAgentsToProve = 64;
    watch_.enter(Phase::Routes);
    if (auto refused = findFirst()) return refused;
    Run& run = planning_.run;
    run.firstSeconds = watch_.elapsed();
    watch_.holdResult();
    best_.offer(puzzle_.planOf(walks_), costOf(walks_));
    trace("First plan",
          "The first plan that the search comes upon brings every agent to its goal, at any cost.");

    if (!hasTriedExactly_ && puzzle_.agentCount() <= kMostAgentsToProve && costOf(walks_) > best_.bound()) {
      watch_.enter(Phase::Bound);
      tryExactly();
      best_.offer(puzzle_.planOf(walks_), costOf(walks_));
      if (costOf(walks_) == best_.bound())
        trace("Exact search",
              "An exact search, over the agents that are in each other's way, finds the best plan.");
    }
    watch_.enter(Phase::Optimize);
    // Which of several equally good plans `best_` holds depends on the clock.
    run.plan = puzzle_.planOf(improve(puzzle_, walks_, best_, options_, watch_));
    run.routes = routesOf(run.plan);
    run.costBound = best_.bound();
    run.search = best_.search();
    return std::nullopt;
  }

 private:
  void trace(const char* chapter, const char* sentence) const {
    if (watch_.tracer() != nullptr) watch_.tracer()->addPlan(chapter, sentence, puzzle_.planOf(walks_));
  }

  /// A depth-first search can lose itself after an early misstep, so it begins anew, each time with more
  /// patience.
  std::optional<Outcome> findFirst() {
    constexpr Total kMostBytes = 400'000'000;
    constexpr Total kFixedMoves = 300'000'000;
    Total patience = 2000;
    for (AgentId agent = 0; agent < puzzle_.agentCount(); ++agent)
      patience = std::max(patience, Total{100} * puzzle_.distanceOf(agent));
    Random seeds(options_.seed);
    InTurn inTurn(puzzle_, options_.seed);
    for (Total moves = 0; options_.timeLimit || moves < kFixedMoves; patience += patience / 2) {
      Lacam lacam(puzzle_, seeds.next());
      const Lacam::End end = lacam.search(patience, kMostBytes, watch_);
      if (end == Lacam::End::Found) {
        walks_ = lacam.walks();
        return std::nullopt;
      }
      if (end == Lacam::End::Exhausted)
        return stuck(fewestStuck(puzzle_, numbersBelow(puzzle_.agentCount()), watch_));
      if (!puzzle_.graph().isGrid() || puzzle_.graph().isDirected())
        walks_ = inTurn.search(patience * (puzzle_.agentCount() + 10), watch_);
      if (!walks_.empty()) return std::nullopt;
      moves += patience * (puzzle_.agentCount() + 10);
      patience = std::min(patience, kFixedMoves);
      if (hasTriedExactly_) continue;
      const JointResult result = tryExactly();
      if (result.kind == JointResult::Kind::Impossible) return stuck(result.agents);
      if (result.kind == JointResult::Kind::Optimal) return std::nullopt;
    }
    return Outcome{
        .status = Status::TimedOut,
        .reason =
            "the search gave up after " + duration(watch_.elapsed()) +
            ", with neither a plan nor a proof that there is none. With a time limit it goes on until then"};
  }

  JointResult tryExactly() {
    hasTriedExactly_ = true;
    JointResult result = solveExactly(puzzle_, planning_.components, exactBudget(puzzle_, options_), watch_);
    best_.raiseBound(result.bound);
    if (result.kind == JointResult::Kind::Optimal) walks_ = result.walks;
    return result;
  }

  Planning& planning_;
  const Options& options_;
  Watch& watch_;
  Puzzle puzzle_;
  BestPlan best_;
  std::vector<Walk> walks_;
  bool hasTriedExactly_ = false;
};

}  // namespace

std::optional<Outcome> planByLacam(Planning& planning) {
  if (auto reason = whyUnroutable(planning.graph, planning.run.instance, planning.components))
    return refusal(*reason);
  planning.watch.enter(Phase::Distances);
  return LabelledSearch(planning).run();
}

std::optional<Outcome> planByPibt(Planning& planning) {
  auto& [graph, components, run, watch, warnings] = planning;

  // How it fails in a corridor is worth seeing.
  if (auto reason = whyNoGoal(graph, run.instance, components)) return refusal(*reason);
  watch.enter(Phase::Distances);
  const Puzzle puzzle(graph, run.instance, run.options.threads, watch);
  watch.enter(Phase::Simulate);
  walkByPibt(puzzle, run, watch);
  run.costBound = puzzle.totalDistance();
  run.firstSeconds = watch.elapsed();
  return std::nullopt;
}

}  // namespace antstick
