#include "solver/experiment/fork.hpp"

#include <algorithm>

#include "solver/check/consistency.hpp"
#include "solver/check/standstill.hpp"
#include "solver/check/verdict.hpp"
#include "solver/experiment/execute.hpp"
#include "solver/model/error.hpp"
#include "solver/model/events.hpp"
#include "solver/model/fingerprint.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/fleet/feasible.hpp"
#include "solver/planners/fleet/fleet.hpp"
#include "solver/planners/simulate/replan.hpp"
#include "solver/planners/simulate/simulate.hpp"
#include "solver/planners/solve_packed.hpp"

namespace antstick {
namespace {

void requireForkable(const Run& parent, std::span<const Change> changes) {
  if (parent.circling) throw Error("this run never ends, and only a finished plan can be changed");
  if (const Total violations = parent.metrics.events[EventKind::Violation]; violations > 0)
    throw Error("this plan has " + counted(violations, "violation") +
                ", and only a valid one can be changed");
  if (!parent.instance.obstacles.empty())
    throw Error("this plan is timed to moving obstacles, which a late agent could run into");
  if (parent.instance.gap > 0)
    throw Error("this plan keeps a gap between its agents, which a late one could close");
  if (parent.details().motion)
    throw Error("this plan runs in continuous time, and only plans of whole steps can be changed");
  if (parent.details().ticksPerAction > 1)
    throw Error("a move of this plan takes several ticks, and only plans of whole steps can be changed");
  for (const Change& change : changes) {
    requireFitting(change, parent.instance);
    if (std::holds_alternative<UrgentTask>(change) && !parent.plansOn())
      throw Error(
          "this plan's agents keep to their paths, so they can take no more tasks. Run it as a fleet first");
    if (parent.followsStepRule()) continue;
    if (std::holds_alternative<PlaceGoal>(change))
      throw Error(
          "this plan's agents keep to their paths, so its goals cannot change. Solve the instance with the "
          "ants first");
    if (std::holds_alternative<Flip>(change))
      throw Error("this plan records no node conflicts, so none can be flipped");
  }
}

std::vector<Change> allChangesOf(const Run& parent, std::span<const Change> changes) {
  std::vector<Change> all(parent.changes().begin(), parent.changes().end());
  all.insert(all.end(), changes.begin(), changes.end());
  if (countOf(all) > limits::kChanges)
    throw Error("a fork can have at most " + counted(limits::kChanges, "change"));
  return all;
}

std::vector<Cell> goalsAfter(const Map& map, std::vector<Cell> goals, std::vector<Change> changes) {
  std::ranges::stable_sort(changes, {}, stepOf);
  for (const Change& change : changes) {
    const auto* goal = std::get_if<PlaceGoal>(&change);
    if (goal == nullptr) continue;
    const auto moved = std::ranges::find(goals, goal->from);
    if (goal->from && moved == goals.end())
      throw Error("there is no goal on " + map.nameOf(*goal->from) + " at step " +
                  std::to_string(goal->step));
    if (!goal->taker && std::ranges::count(goals, goal->to) > 0)
      throw Error(map.nameOf(goal->to) + " is a goal already");
    (goal->from ? *moved : goals.emplace_back()) = goal->to;
  }
  return goals;
}

/// The step rule has no memory beyond its routes, so walking the first ones again leads to the parent's state
/// at any step.
void followStepRule(const Run& parent, std::span<const Change> changes, Run& run, Watch& watch) {
  run.routes.assign(parent.routes.begin(), parent.routes.begin() + parent.plan.agentCount());
  Recording recording = simulate(parent.instance, run.routes, changes, watch);
  run.plan = std::move(recording.plan);
  run.packedEvents = std::move(recording.events);
  const Events events = eventsOf(run);
  // A goal can be placed after the last move, under an agent.
  if (!events.empty() && events.back().step > run.plan.lastStep()) {
    Path& path = run.plan.paths[events.back().agent];
    path.resize(events.back().step + 1, path.back());
  }
}

Plan planOf(const Execution& execution, const Plan& planned) {
  Plan plan;
  for (AgentId agent = 0; agent < planned.agentCount(); ++agent)
    plan.paths.push_back(execution.stretched(agent, planned.paths[agent]));
  for (AgentId agent = 0; agent < countOf(planned.headings); ++agent)
    plan.headings.push_back(execution.stretched(agent, planned.headings[agent]));
  return plan;
}

std::vector<Duty> logOf(const Execution& execution, std::vector<Duty> log) {
  for (Duty& duty : log) {
    for (Step* step : {&duty.from, &duty.until, &duty.queued}) {
      if (*step != kNever) *step = execution.lateStepOf(duty.agent, *step);
    }
  }
  return log;
}

/// What the file says of later steps was about the plan as it was.
Import executedDetails(Import details, Step first) {
  std::erase_if(details.reports, [&](const Report& report) { return report.step > first; });
  details.activities.clear();
  details.warnings.clear();
  details.notes = {
      "It is executed in order: each agent keeps its path, and each place its order of visitors."};
  return details;
}

void requireKinship(const Run& parent, const Run& run, Step first) {
  for (AgentId agent = 0; agent < run.plan.agentCount(); ++agent) {
    for (Step step = 0;
         step <= std::min(first, std::max(countOf(parent.plan.paths[agent]), countOf(run.plan.paths[agent])));
         ++step) {
      if (run.plan.at(agent, step) != parent.plan.at(agent, step))
        throw Error("this run does not follow the step rule up to the change, so it cannot go on under it");
    }
  }
}

/// A session that was edited by hand can hold routes and goals that its plan does not follow from.
void requireReplayable(const Run& parent, Watch& watch) {
  Run replay;
  followStepRule(parent, parent.changes(), replay, watch);
  requireKinship(parent, replay, limits::kSteps);
  if (parent.fork && goalsAfter(parent.instance.map(), parent.fork->firstGoals, parent.fork->changes) !=
                         parent.instance.goals)
    throw Error("this run's goals do not follow from its changes");
}

std::vector<std::string> idleFlips(const Run& run) {
  std::vector<std::string> warnings;
  for (const Change& change : run.changes()) {
    const auto* flip = std::get_if<Flip>(&change);
    if (flip == nullptr) continue;
    const Events all = eventsOf(run);
    const auto events = std::ranges::equal_range(all, flip->step, {}, &Event::step);
    if (std::ranges::none_of(events, [&](const Event& event) {
          return event.verdict == Verdict::Flipped && event.other == flip->agent;
        }))
      warnings.push_back("the change '" + describe(change, run.instance.map()) +
                         "' has no effect, after the others");
  }
  return warnings;
}

Outcome forked(const Run& parent, std::span<const Change> changes, Watch& watch) {
  auto run = std::make_shared<Run>(Run{.instance = parent.instance,
                                       .options = parent.options,
                                       .objectiveBound = parent.objectiveBound,
                                       .skippedGoals = parent.skippedGoals,
                                       .costBound = parent.costBound,
                                       .spares = parent.spares,
                                       .contents = parent.contents});
  const Fork& lineage =
      run->fork.emplace(Fork{fingerprintOf(parent), allChangesOf(parent, changes), countOf(parent.changes()),
                             parent.fork ? parent.fork->firstGoals : parent.instance.goals,
                             parent.fork           ? parent.fork->horizon
                             : parent.isLifelong() ? parent.plan.lastStep()
                                                   : 0});
  run->instance.goals = goalsAfter(parent.instance.map(), lineage.firstGoals, lineage.changes);
  if (run->instance.goals == parent.instance.goals) run->makespanBound = parent.makespanBound;
  const Step first = changes.empty() ? limits::kSteps : stepOf(std::ranges::min(changes, {}, stepOf));

  watch.enter(Phase::Simulate);
  if (parent.followsStepRule()) {
    followStepRule(parent, lineage.changes, *run, watch);
    requireKinship(parent, *run, first);
  } else {
    const Execution execution = execute(parent, lineage.changes, watch);
    run->plan = planOf(execution, parent.plan);
    run->routes = routesOf(run->plan);
    run->taskLog = logOf(execution, parent.taskLog);
    if (parent.imported) run->imported = executedDetails(*parent.imported, first);
  }

  watch.enter(Phase::Check);
  const auto poll = [&](Step) { watch.check(); };
  if (run->imported) judgeImported(*run, poll);
  if (const auto violations = run->imported ? violationsOf(*run) : checkPlan(run->instance, run->plan, poll);
      !violations.empty()) {
    if (parent.followsStepRule()) requireReplayable(parent, watch);
    throw std::logic_error("antstick made an invalid fork, which is a bug: " +
                           describe(violations.front(), run->instance.map()));
  }
  if (!run->imported) run->metrics = measure(*run);
  run->seconds = watch.times();
  return {.run = run, .warnings = idleFlips(*run), .seconds = run->seconds};
}

}  // namespace

Outcome planOn(const Run& parent, std::span<const Change> changes, Step moreSteps, Watch& watch) {
  requireForkable(parent, changes);
  auto run = std::make_shared<Run>(Run{.instance = parent.instance,
                                       .options = parent.options,
                                       .fork = parent.fork,
                                       .contents = parent.contents});
  Step from = parent.plan.lastStep();
  if (moreSteps > 0 || stepsFor(parent.instance, parent.options)) run->options.steps = from + moreSteps;
  if (moreSteps == 0 || !changes.empty())
    run->fork = {fingerprintOf(parent), allChangesOf(parent, changes), countOf(parent.changes())};
  for (const Change& change : changes) {
    if (run->options.steps && stepOf(change) >= *run->options.steps)
      throw Error("cannot " + describe(change, run->instance.map()) + ": the run ends at step " +
                  std::to_string(*run->options.steps));
    from = std::min(from, stepOf(change));
  }
  const Graph graph(run->instance.map(), [&] { watch.check(); });
  requireFeasibleFleet(graph, run->instance, run->options);
  const std::vector<std::string> warnings = runFleet(graph, *run, watch, &parent, from);
  watch.enter(Phase::Check);
  checkAndMeasure(*run, watch);
  run->seconds = watch.times();
  return {.status = statusOf(*run),
          .run = run,
          .reason = describeImpasse(*run),
          .warnings = warnings,
          .seconds = run->seconds};
}

Outcome forkRun(const Run& parent, std::span<const Change> changes, const std::stop_token& stop) {
  requireForkable(parent, changes);
  Watch watch(stop);
  try {
    return parent.plansOn() ? planOn(parent, changes, 0, watch) : forked(parent, changes, watch);
  } catch (const Stranded& stranded) {
    return {.status = Status::Unsolvable, .reason = stranded.what(), .seconds = watch.times()};
  } catch (const Interrupted&) {
    return {.status = Status::Cancelled,
            .reason = "stopped after " + duration(watch.elapsed()),
            .seconds = watch.times()};
  }
}

Plan forkedPlan(const Run& parent, std::span<const Change> changes, Watch& watch) {
  requireForkable(parent, changes);
  if (parent.plansOn())
    throw Error("trials compare makespans, and a fleet has none. Fork it under one seed at a time");
  const std::vector<Change> all = allChangesOf(parent, changes);
  if (!parent.followsStepRule()) return planOf(execute(parent, all, watch), parent.plan);
  goalsAfter(parent.instance.map(), parent.fork ? parent.fork->firstGoals : parent.instance.goals, all);
  Run run;
  followStepRule(parent, all, run, watch);
  return std::move(run.plan);
}

Flip flipOf(const Run& run, EventId id) {
  if (!run.followsStepRule()) throw Error("this plan records no node conflicts, so none can be flipped");
  if (id < 0 || id >= countOf(eventsOf(run)) || eventsOf(run)[id].kind != EventKind::NodeConflict)
    throw Error("event " + std::to_string(id) + " is no node conflict");
  if (eventsOf(run)[id].verdict == Verdict::Cycle)
    throw Error("agent " + std::to_string(eventsOf(run)[id].other) +
                " is in a ring that can only move all at once, so it must win");
  return {eventsOf(run)[id].step, eventsOf(run)[id].agent};
}

}  // namespace antstick
