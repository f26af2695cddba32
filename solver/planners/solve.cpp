#include "solver/planners/solve.hpp"

#include <cmath>
#include <stdexcept>

#include "solver/check/check.hpp"
#include "solver/check/circling.hpp"
#include "solver/check/loads.hpp"
#include "solver/check/standstill.hpp"
#include "solver/check/verdict.hpp"
#include "solver/model/error.hpp"
#include "solver/model/events.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/methods.hpp"
#include "solver/planners/solve_packed.hpp"
#include "solver/planners/trace/tracer.hpp"

namespace antstick {
namespace {

/// A run that circles may leave goals open, and gets an event for each.
void checkOwnPlan(Run& run, Watch& watch) {
  const Step last = run.plan.lastStep();
  auto violations = checkPlan(run.instance, run.plan, [&](Step step) { watch.report(step, last); });
  std::ranges::move(checkTasks(run.instance, run.plan, run.taskLog), std::back_inserter(violations));
  if (violations.empty() && run.plansOn()) violations = checkLoads(run);
  for (const Violation& violation : violations) {
    if (!run.circling || violation.kind != ViolationKind::Unfinished)
      throw std::logic_error("antstick made an invalid plan, which is a bug: " +
                             describe(violation, run.instance.map()));
    run.events.push_back(eventOf(violation));
  }
}

/// A plan that arrives late is still worth having, but the user should learn what took the time.
std::optional<std::string> overrunOf(const Run& run) {
  constexpr double kTolerance = 1.1;
  if (!run.options.timeLimit || run.plansOn() || run.seconds.total() <= *run.options.timeLimit * kTolerance)
    return std::nullopt;
  // The search yields to the limit, so it is never the one to blame.
  const Phase slowest = std::ranges::max(valuesOf<Phase>(), {}, [&](Phase phase) {
    return phase == Phase::Tours || phase == Phase::Optimize ? 0 : run.seconds[phase];
  });
  return "solving took " + duration(run.seconds.total()) + ", more than the time limit: the phase '" +
         std::string(nameOf(slowest)) + "' needed " + duration(run.seconds[slowest]);
}

Outcome plan(const Instance& instance, const Options& options, const Method& method, bool packed,
             Watch& watch) {
  watch.enter(Phase::Graph);
  const Graph graph(instance.map(), [&] { watch.check(); });

  auto run =
      std::make_shared<Run>(Run{.instance = instance, .options = options, .contents = method.contents});
  Planning planning{graph, findComponents(graph, instance), *run, watch};
  if (auto refused = method.plan(planning)) {
    refused->seconds = watch.times();
    return *refused;
  }

  // Its bounds would hold only for this choice of spares.
  if (!run->spares.empty()) {
    run->makespanBound = 0;
    run->straits.clear();
    run->search.clear();
  }
  if (!packed) unpackEvents(*run);
  watch.enter(Phase::Check);
  checkAndMeasure(*run, watch);
  run->seconds = watch.times();
  if (const auto overrun = overrunOf(*run)) planning.warnings.push_back(*overrun);
  return {.status = statusOf(*run),
          .run = run,
          .reason = run->impasse ? describeImpasse(*run) : describeCircling(*run),
          .warnings = planning.warnings,
          .seconds = run->seconds};
}

/// The programs refuse these sooner, but a caller of the library can pass anything.
void requireUsable(const Options& options) {
  if (options.nrpaLevel() < 0 || options.nrpaLevel() > limits::kNrpaLevel)
    throw Error("NRPA's level must be from 0 to " + grouped(limits::kNrpaLevel));
  if (options.nrpaIterations() < 1) throw Error("NRPA needs at least one iteration");
  if (std::isnan(options.timeLimit.value_or(0)) || std::isnan(options.stepTime.value_or(0)))
    throw Error("a time limit must be a number");
}

Outcome supervise(const Instance& instance, const Options& options, bool packed, const std::stop_token& stop,
                  const ProgressCallback& progress, const std::stop_token& enough, Tracer* tracer = nullptr) {
  requireWellFormed(instance);
  requireUsable(options);
  const Method& method = methodFor(instance.mode, options);
  if (const auto reason = method.whyUnfit(instance))
    throw instance.mapName.empty() ? Error(*reason) : Error(instance.mapName, *reason);
  Watch watch(stop, options.timeLimit, progress, enough);
  watch.setTracer(tracer);
  try {
    return plan(instance, options, method, packed, watch);
  } catch (const Interrupted& interruption) {
    const std::string what = interruption.timedOut ? "the time limit ran out" : "stopped";
    return {.status = interruption.timedOut ? Status::TimedOut : Status::Cancelled,
            .reason = what + " after " + duration(watch.elapsed()) + ", in the phase '" +
                      std::string(nameOf(watch.phase())) + "'",
            .seconds = watch.times()};
  }
}

}  // namespace

Outcome solve(const Instance& instance, const Options& options, const std::stop_token& stop,
              const ProgressCallback& progress, const std::stop_token& enough) {
  return supervise(instance, options, false, stop, progress, enough);
}

Outcome solveTraced(Tracer& tracer, const Options& options, const std::stop_token& stop,
                    const ProgressCallback& progress) {
  return supervise(tracer.instance(), options, true, stop, progress, {}, &tracer);
}

void checkAndMeasure(Run& run, Watch& watch) {
  checkOwnPlan(run, watch);
  run.metrics = measure(run);
}

Status statusOf(const Run& run) {
  if (run.impasse) return Status::Stalled;
  if (!run.circling) return Status::Solved;
  return run.circling->isForEver() ? Status::Circling : Status::TimedOut;
}

Outcome solvePacked(const Instance& instance, const Options& options, const std::stop_token& stop,
                    const ProgressCallback& progress, const std::stop_token& enough) {
  return supervise(instance, options, true, stop, progress, enough);
}

}  // namespace antstick
