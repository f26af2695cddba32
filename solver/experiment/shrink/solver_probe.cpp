#include "solver/experiment/shrink/solver_probe.hpp"

#include <algorithm>

#include "solver/check/verdict.hpp"
#include "solver/control/parallel.hpp"
#include "solver/planners/solve_packed.hpp"

namespace antstick {
namespace {

/// Each cut that still hangs costs the whole time limit. A solver that hangs on anything is found out by
/// these.
std::vector<Instance> trivialInstances(const Instance& like) {
  std::vector<Instance> trivial;
  for (const int width : {1, 2}) {
    Instance& instance = trivial.emplace_back(like);
    instance.grid = std::make_shared<const Grid>(width, 1);
    instance.starts = {Cell(0, 0)};
    instance.goals = {Cell(width - 1, 0)};
  }
  return trivial;
}

EventId firstViolation(const History& history, ViolationKind kind) {
  const Events& events = history.events();
  const auto isOne = [&](const Event& event) {
    return event.kind == EventKind::Violation && violationOf(event).kind == kind;
  };
  return static_cast<EventId>(std::ranges::find_if(events, isOne) - events.begin());
}

}  // namespace

SolverProbe::SolverProbe(UserSolver solver, const Options& options, double usualSeconds,
                         const Pursuit& pursuit)
    : solver_(std::move(solver)),
      options_{.seed = options.seed, .timeLimit = options.timeLimit.value_or(usualSeconds)},
      pursuit_(pursuit) {}

Plan SolverProbe::ourPlan(const Instance& instance, double seconds) const {
  // A weight changes no plan's validity, and the labelled planner takes none.
  Instance plain = instance;
  plain.grid = std::make_shared<const Grid>(instance.grid->withoutWeights());
  std::stop_source enough;
  enough.request_stop();
  const Outcome outcome = solvePacked(plain, {.router = Router::Greedy, .threads = 1, .timeLimit = seconds},
                                      pursuit_.stop, {}, enough.get_token());
  Watch(pursuit_.stop).check();
  if (outcome.status != Status::Solved) return {};
  plain.gap = solver_.gap;
  return plain.gap == 0 || checkPlan(plain, outcome.run->plan).empty() ? outcome.run->plan : Plan();
}

std::optional<Sighting> SolverProbe::failureOn(const Instance& instance, const Plan& plan,
                                               std::optional<Failure> wanted) {
  ++runs_;
  Sighting seen{
      .instance = instance, .attempt = runSolver(solver_, instance, options_, pursuit_.stop), .plan = plan};
  std::optional<Failure>& failure = seen.attempt.failure;
  if (!failure || (failure->isSilence() && plan.paths.empty())) return std::nullopt;
  if (!wanted) wanted = failure;
  if (failure->kind != Failure::Kind::Violation)
    return failure == wanted ? std::optional(std::move(seen)) : std::nullopt;
  for (const Violation& violation : violationsOf(*seen.attempt.run)) {
    if (wanted != Failure{Failure::Kind::Violation, violation.kind}) continue;
    failure = wanted;
    seen.instance.mode = seen.attempt.run->instance.mode;
    seen.agents = violation.agents;
    seen.step = violation.step;
    return seen;
  }
  return std::nullopt;
}

void SolverProbe::repeat(const Sighting& seen, int times) {
  forEachInParallel(times, pursuit_.threads, [&] {
    return [&](int) {
      if (!failureOn(seen.instance, seen.plan, seen.attempt.failure)) ++passes_;
      ++repeats_;
    };
  });
}

SmallCase SolverProbe::shrinkFrom(Sighting first) {
  constexpr double kSecondsForOurPlan = 0.5;
  constexpr int kTriesByChance = 6;
  const Failure failure = *first.attempt.failure;
  const bool isSlow = failure.kind == Failure::Kind::Hang;
  const Probe probe = [&](const Instance& instance) {
    const Plan plan = ourPlan(instance, kSecondsForOurPlan);
    std::optional<Sighting> seen;
    for (int tries = plan.paths.empty() ? 0 : passes_ > 0 ? kTriesByChance : 1; tries > 0 && !seen; --tries)
      seen = failureOn(instance, plan, failure);
    return seen;
  };
  if (isSlow && !first.instance.map().isRoadmap()) first.leads = trivialInstances(first.instance);
  SmallCase found{.sighting = std::move(first), .name = failure.name(), .words = failure.words()};
  try {
    if (pursuit_.found) pursuit_.found(found.sighting);
    if (!isSlow) repeat(found.sighting, 4);
    found.sighting = shrink(found.sighting, probe, pursuit_);
    repeat(found.sighting, isSlow ? 2 : 12);
  } catch (const Interrupted&) {
    found.wasStopped = true;
  }
  if (const auto& run = found.sighting.attempt.run; run && failure.kind == Failure::Kind::Violation)
    found.event = firstViolation(History(run), failure.violation);
  found.runs = runs_;
  found.repeats = repeats_;
  found.passes = passes_;
  return found;
}

std::optional<SmallCase> shrinkFailure(const Instance& instance, const UserSolver& solver,
                                       const Options& options, const Pursuit& pursuit,
                                       std::optional<Failure> wanted) {
  constexpr double kSeconds = 10;
  constexpr int kTries = 8;
  SolverProbe probe(solver, options, kSeconds, pursuit);
  const Plan plan = probe.ourPlan(instance, kSeconds);
  const Watch clock;
  for (int passes = 0; passes < kTries && clock.elapsed() < kSeconds; ++passes) {
    if (auto seen = probe.failureOn(instance, plan, wanted)) {
      probe.countPasses(passes);
      return probe.shrinkFrom(std::move(*seen));
    }
  }
  return std::nullopt;
}

}  // namespace antstick
