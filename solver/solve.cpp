#include "solver/solve.hpp"

#include <stdexcept>

#include "solver/assign/assign.hpp"
#include "solver/check/check.hpp"
#include "solver/model/words.hpp"
#include "solver/simulate/simulate.hpp"

namespace antstick {
namespace {

void requireValidPlan(const Run& run, Watch& watch) {
  const Step last = run.plan.lastStep();
  const auto violations = checkPlan(run.instance, run.plan, [&](Step step) { watch.report(step, last); });
  if (!violations.empty()) {
    throw std::logic_error("antstick made an invalid plan, which is a bug: " + describe(violations.front()));
  }
}

Outcome plan(const Instance& instance, const Options& options, Watch& watch) {
  watch.enter(Phase::Graph);
  const Graph graph(*instance.grid, instance.connectivity);
  const std::vector<Component> components = findComponents(graph, instance);
  if (const auto reason = whyUnassignable(instance, components, options.assignment)) {
    return {.status = Status::Unsolvable, .reason = *reason, .seconds = watch.times()};
  }

  auto run = std::make_shared<Run>(Run{.instance = instance, .options = options});
  run->routes = assignRoutes(graph, instance, components, options, watch);

  watch.enter(Phase::Simulate);
  Recording recording = simulate(instance, run->routes, watch);
  run->plan = std::move(recording.plan);
  run->events = std::move(recording.events);

  watch.enter(Phase::Check);
  requireValidPlan(*run, watch);
  run->metrics = measure(*instance.grid, run->routes, run->plan, run->events);
  run->seconds = watch.times();
  return {.run = run, .seconds = run->seconds};
}

}  // namespace

Outcome solve(const Instance& instance, const Options& options, const std::stop_token& stop,
              const ProgressCallback& progress) {
  requireWellFormed(instance);
  Watch watch(stop, options.timeLimit, progress);
  try {
    return plan(instance, options, watch);
  } catch (const Interrupted& interruption) {
    const std::string what = interruption.timedOut ? "the time limit ran out" : "stopped";
    return {.status = interruption.timedOut ? Status::TimedOut : Status::Cancelled,
            .reason = what + " after " + duration(watch.elapsed()) + ", in the phase '" +
                      std::string(nameOf(watch.phase())) + "'",
            .seconds = watch.times()};
  }
}

}  // namespace antstick
