#include "solver/planners/solve.hpp"

#include <stdexcept>

#include "solver/check/check.hpp"
#include "solver/model/error.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/assign/assign.hpp"
#include "solver/planners/optimal/optimal.hpp"
#include "solver/planners/simulate/simulate.hpp"
#include "solver/planners/tours/route_tours.hpp"

namespace antstick {
namespace {

void requireValidPlan(const Run& run, Watch& watch) {
  const Step last = run.plan.lastStep();
  const auto violations = checkPlan(run.instance, run.plan, [&](Step step) { watch.report(step, last); });
  if (!violations.empty()) {
    throw std::logic_error("antstick made an invalid plan, which is a bug: " + describe(violations.front()));
  }
}

/// A plan that arrives late is still worth having, but the user should learn what took the time.
std::optional<std::string> overrunOf(const Run& run) {
  constexpr double kTolerance = 1.1;
  if (!run.options.timeLimit || run.seconds.total() <= *run.options.timeLimit * kTolerance)
    return std::nullopt;
  // The search yields to the limit, so it is never the one to blame.
  const Phase slowest = std::ranges::max(valuesOf<Phase>(), {}, [&](Phase phase) {
    return phase == Phase::Tours || phase == Phase::Optimize ? 0 : run.seconds[phase];
  });
  return "solving took " + duration(run.seconds.total()) + ", more than the time limit: the phase '" +
         std::string(nameOf(slowest)) + "' needed " + duration(run.seconds[slowest]);
}

void dropGoals(Run& run, const std::vector<int>& sortedGoals) {
  std::vector<Cell> kept;
  for (int goal = 0; goal < run.instance.goalCount(); ++goal) {
    if (!std::ranges::binary_search(sortedGoals, goal)) kept.push_back(run.instance.goals[goal]);
  }
  run.instance.goals = std::move(kept);
  run.skippedGoals = countOf(sortedGoals);
}

Outcome plan(const Instance& instance, Options options, Watch& watch) {
  const bool optimal = instance.mode == Mode::Amapf && options.planner == Planner::Optimal;
  if (optimal && instance.grid->isWeighted()) {
    throw Error(instance.mapName,
                "the optimal planner counts steps and would ignore this map's weights. Use the assignment "
                "'makespan', which heeds them");
  }
  if (optimal) options.assignment = Assignment::Makespan;
  watch.enter(Phase::Graph);
  const Graph graph(*instance.grid, instance.connectivity, [&] { watch.check(); });
  const std::vector<Component> components = findComponents(graph, instance);
  auto run = std::make_shared<Run>(Run{.instance = instance, .options = options});
  std::vector<std::string> warnings;

  if (instance.mode == Mode::Cmapf) {
    if (const std::vector<int> lost = unreachableGoals(components); !lost.empty()) {
      if (!options.skipUnreachable) {
        return {.status = Status::Unsolvable,
                .reason = describeUnreachable(instance, lost),
                .hasUnreachableGoals = true,
                .seconds = watch.times()};
      }
      warnings.push_back("left out " + counted(countOf(lost), "goal") + ": " +
                         describeUnreachable(instance, lost));
      dropGoals(*run, lost);
    }
    routeTours(graph, findComponents(graph, run->instance), *run, watch);
  } else if (const auto reason = whyUnassignable(instance, components, options.assignment)) {
    return {.status = Status::Unsolvable, .reason = *reason, .seconds = watch.times()};
  } else {
    Assigned assigned = assignRoutes(graph, instance, components, options, watch);
    run->routes = std::move(assigned.routes);
    run->makespanBound = assigned.makespanBound;
  }

  watch.enter(Phase::Simulate);
  Recording recording = simulate(run->instance, run->routes, watch);
  run->plan = std::move(recording.plan);
  run->events = std::move(recording.events);

  if (optimal) {
    watch.holdResult();
    watch.enter(Phase::Optimize);
    lowerMakespan(graph, *run, watch);
    if (run->plan.lastStep() > run->makespanBound) {
      warnings.push_back(
          std::string(watch.wasToldEnough() ? "the search was ended" : "the time limit ran out") +
          " before the makespan was proven optimal: the best plan so far takes " +
          counted(run->plan.lastStep(), "step") + ", and none takes fewer than " +
          grouped(run->makespanBound));
    }
  }

  watch.enter(Phase::Check);
  requireValidPlan(*run, watch);
  run->metrics = measure(*instance.grid, run->routes, run->plan, run->events);
  run->seconds = watch.times();
  if (const auto overrun = overrunOf(*run)) warnings.push_back(*overrun);
  return {.run = run, .warnings = warnings, .seconds = run->seconds};
}

}  // namespace

Outcome solve(const Instance& instance, const Options& options, const std::stop_token& stop,
              const ProgressCallback& progress, const std::stop_token& enough) {
  requireWellFormed(instance);
  if (instance.mode == Mode::Mapf)
    throw Error("antstick judges plans as labelled MAPF, but solves only amapf and cmapf");
  Watch watch(stop, options.timeLimit, progress, enough);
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
