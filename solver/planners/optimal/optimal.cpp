#include "solver/planners/optimal/optimal.hpp"

#include <algorithm>
#include <future>
#include <numeric>
#include <optional>
#include <tuple>

#include "solver/control/parallel.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/incumbent.hpp"
#include "solver/planners/optimal/augment.hpp"
#include "solver/planners/optimal/untangle.hpp"
#include "solver/planners/trace/tracer.hpp"

namespace antstick {
namespace {

int movesIn(const Path& path) {
  return std::inner_product(path.begin() + 1, path.end(), path.begin(), 0, std::plus(), std::not_equal_to());
}

/// A flow that begins with those paths of a plan that end in time.
class HorizonTry {
 public:
  HorizonTry(const Arena& arena, const Plan& warm, Step horizon, const Watch& watch)
      : arena_(arena),
        watch_(watch),
        flow_(arena.graph, arena.tiles, arena.starts, arena.goals),
        augmenter_(arena, flow_, watch) {
    flow_.extendTo(horizon, watch);
    for (const Path& path : warm.paths) {
      watch.check();
      if (countOf(path) - 1 <= horizon) {
        flow_.add(arena.graph.nodesAt(path));
      } else {
        late_.emplace_back(movesIn(path), arena.graph.nodeAt(path.front()), arena.graph.nodeAt(path.back()));
      }
    }
    left_ = countOf(late_);
  }

  Step horizon() const { return flow_.horizon(); }
  int left() const { return left_; }
  double progress() const { return 1 - 1.0 * left_ / std::max(1, countOf(late_)); }

  /// The warm plan's pairs have a low total, so the late agents first try for their own goals, nearest first.
  void keepPairs() {
    std::ranges::sort(late_);
    for (const auto& [moves, start, goal] : late_) {
      if (watch_.shouldSettle()) return;
      if (augmenter_.place(start, goal, horizon())) --left_;
    }
  }

  int placeSome() {
    const int placed = augmenter_.placeSome();
    left_ -= placed;
    return placed;
  }
  std::vector<Strait> straits() const { return augmenter_.straits(); }

  bool extendTo(Step horizon) {
    if (!TimedFlow::fits(arena_.graph, arena_.tiles, horizon)) return false;
    flow_.extendTo(horizon, watch_);
    return true;
  }

  /// Lets each agent in turn arrive as early as the others allow, for as long as that pays. Where nearly all
  /// of the warm plan has stood, one round does, over those that do not walk without a stop.
  void hurry(const Plan& warm) {
    const bool stood = 20 * countOf(late_) < warm.agentCount();
    constexpr int kMostRounds = 3;
    const Total worthwhile = Total{horizon()} * countOf(arena_.starts) / 100;
    for (int round = 0; round < kMostRounds; ++round) {
      Total gained = 0;
      for (AgentId agent = 0; agent < warm.agentCount(); ++agent) {
        if (watch_.shouldSettle()) return;
        gained += augmenter_.hurry(arena_.starts[agent], stood ? movesIn(warm.paths[agent]) : 0);
      }
      if (stood || gained <= worthwhile) return;
    }
  }

  Plan plan(const Instance& instance) const { return untangled(arena_.graph, instance, flow_, watch_); }

 private:
  const Arena& arena_;
  const Watch& watch_;
  TimedFlow flow_;
  Augmenter augmenter_;
  /// The moves, the start and the goal of each path that ends too late.
  std::vector<std::tuple<int, Node, Node>> late_;
  int left_ = 0;
};

/// A few percent of slack make agents far easier to place.
Step loosened(Step horizon) { return horizon * 27 / 25 + 1; }

/// Offers a plan of about `horizon` steps. Where they do not suffice, it allows a few more.
bool sketch(const Arena& arena, const Instance& instance, BestPlan& best, Step horizon, const Watch& watch) {
  const std::shared_ptr<const Plan> known = best.result();
  if (horizon >= known->lastStep() || !TimedFlow::fits(arena.graph, arena.tiles, horizon)) return false;
  HorizonTry attempt(arena, *known, horizon, watch);
  while (attempt.left() > 0) {
    if (attempt.placeSome() > 0) continue;
    const Step later = loosened(std::max(attempt.horizon(), static_cast<Step>(best.bound())));
    if (watch.shouldSettle() || later >= known->lastStep() || !attempt.extendTo(later)) return false;
  }
  Plan plan = attempt.plan(instance);
  const Step makespan = plan.lastStep();
  best.offer(std::move(plan), makespan);
  return true;
}

/// Makes ever better plans, to have one in hand should the exact search be cut short. With a thread to spare
/// it does so beside that search. Otherwise it makes one beforehand.
class Sketcher {
 public:
  Sketcher(const Arena& arena, const Run& run, BestPlan& best, const Watch& watch) {
    const Step first = loosened(run.makespanBound);
    if (threadCount(run.options.threads) == 1) {
      sketch(arena, run.instance, best, first, watch);
      return;
    }
    work_ = std::async(std::launch::async, [&, first, stop = stop_.get_token()] {
      const Watch own(stop);
      for (Step horizon = first; sketch(arena, run.instance, best, horizon, own);)
        horizon = std::midpoint(static_cast<Step>(best.bound()), best.result()->lastStep());
    });
  }
  Sketcher(const Sketcher&) = delete;
  Sketcher& operator=(const Sketcher&) = delete;
  /// Whatever has ended the sketches, such as a lack of memory, costs only the sketches.
  ~Sketcher() { stop_.request_stop(); }

 private:
  std::stop_source stop_;
  std::future<void> work_;
};

/// Raises the horizon from the bound until all agents fit, and then puts their plan in the run. While many
/// are left it leaps half of the way that the last gains promise, so that plan can be above the bound.
std::optional<SearchEnd> climb(const Arena& arena, Run& run, BestPlan& best, Watch& watch) {
  HorizonTry attempt(arena, run.plan, run.makespanBound, watch);
  attempt.keepPairs();
  for (Step leap = 0, leftBefore = 0; attempt.left() > 0;) {
    const int placed = attempt.placeSome();
    best.show(attempt.progress());
    if (attempt.left() > 0 && watch.shouldSettle()) return SearchEnd::Settled;
    if (placed > 0) continue;
    run.straits = attempt.straits();
    run.makespanBound = attempt.horizon() + 1;
    best.raiseBound(run.makespanBound);
    if (watch.tracer() != nullptr) watch.tracer()->ruleOut(attempt.horizon(), attempt.left(), run.straits);
    const Step gap = run.plan.lastStep() - run.makespanBound;
    if (gap == 0) return SearchEnd::Proven;
    const int gained = std::exchange(leftBefore, attempt.left()) - attempt.left();
    const Total promised = Total{attempt.left()} * leap / std::max(1, gained);
    leap = static_cast<Step>(std::clamp<Total>(promised / 2, 1, std::min(2 * leap + 1, (gap + 1) / 2)));
    if (!attempt.extendTo(attempt.horizon() + leap)) return SearchEnd::TooLarge;
  }
  Tracer* tracer = watch.tracer();
  if (tracer != nullptr)
    tracer->addPlan(
        "Flow through time",
        "A flow through time finds room for every agent within " + counted(attempt.horizon(), "step") + ".",
        attempt.plan(run.instance));
  attempt.hurry(run.plan);
  run.plan = attempt.plan(run.instance);
  if (tracer != nullptr)
    tracer->addPlan("Flow through time", "Each agent in turn arrives as early as the others allow.",
                    run.plan);
  best.offer(run.plan, run.plan.lastStep());
  return run.plan.lastStep() == run.makespanBound ? std::optional(SearchEnd::Proven) : std::nullopt;
}

/// The ants' routes and events do not explain another plan.
void dropDecisions(Run& run) {
  run.routes = routesOf(run.plan);
  run.events.clear();
  run.packedEvents.reset();
}

}  // namespace

SearchEnd lowerMakespan(const Graph& graph, Run& run, Watch& watch) {
  const Step known = run.plan.lastStep();
  if (known == run.makespanBound) return SearchEnd::Proven;
  const Arena arena(graph, run.instance, watch);
  // A flow needs at least one step.
  if (std::ranges::all_of(arena.goals, [&](Node goal) { return arena.fromStarts[goal] == 0; })) {
    for (Path& path : run.plan.paths) path.resize(1);
    dropDecisions(run);
    return SearchEnd::Proven;
  }
  run.makespanBound = std::max(1, run.makespanBound);
  if (known == run.makespanBound) return SearchEnd::Proven;
  if (!TimedFlow::fits(arena.graph, arena.tiles, run.makespanBound)) return SearchEnd::TooLarge;

  BestPlan best(run.makespanBound, watch);
  best.offer(run.plan, known);
  std::optional<SearchEnd> end;
  {
    std::optional<Sketcher> sketcher;
    if (watch.maySettle()) sketcher.emplace(arena, run, best, watch);
    // A proven result depends on no sketch, and so on no thread.
    while (!end) end = climb(arena, run, best, watch);
  }
  if (end != SearchEnd::Proven) run.plan = *best.result();
  run.search = best.search();
  if (run.plan.lastStep() < known) dropDecisions(run);
  return run.plan.lastStep() == run.makespanBound ? SearchEnd::Proven : *end;
}

}  // namespace antstick
