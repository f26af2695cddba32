#include "solver/model/figures.hpp"

#include "solver/model/events.hpp"
#include "solver/model/words.hpp"

namespace antstick {

namespace {

/// The routes as first planned say nothing about a fork, and counts of decisions nothing about a plan that
/// has none.
bool isMoot(std::string_view key, const Run& run) {
  constexpr std::array kOfFirstRoutes{"objective", "lower_bound", "assigned_distance", "assigned_longest"};
  constexpr std::array kOfDecisions{"swaps", "cuckoos", "crossings", "node_conflicts", "potential_conflicts",
                                    "waits"};
  return (run.fork && std::ranges::count(kOfFirstRoutes, key) > 0) ||
         (!run.followsStepRule() && eventsOf(run).empty() && std::ranges::count(kOfDecisions, key) > 0);
}

std::vector<Figure> fleetFigures(const Run& run) {
  const Metrics& m = run.metrics;
  const std::vector<Task>& tasks = run.instance.tasks;
  const Step steps = run.plan.lastStep();
  const Total finished = m.events[EventKind::Task];
  Total service = 0;
  Total late = std::ranges::count_if(tasks, [&](const Task& task) { return task.due <= steps; });
  for (const Duty& duty : run.taskLog) {
    if (!duty.finishesTask()) continue;
    service += duty.until - tasks[duty.task].release;
    if (duty.until <= tasks[duty.task].due && tasks[duty.task].due <= steps) --late;
  }
  const auto mean = [](Total sum, Total count) {
    return static_cast<double>(sum) / static_cast<double>(std::max<Total>(1, count));
  };
  return {
      {"throughput", "Throughput per step", "The tasks finished, over the steps", mean(finished, steps), 3},
      {"tasks_finished", "Tasks finished", "Tasks whose last errand is done", finished},
      {"service_time", "Service time", "The mean steps from a task's release to its finish",
       mean(service, finished), 1, finished > 0},
      {"late_tasks", "Late tasks", "Tasks that were not finished by the step at which they were due", late, 0,
       std::ranges::any_of(tasks, [](const Task& task) { return task.due != kNever; })},
      {"handovers", "Handovers", "Two agents met head on, and exchanged their tasks",
       m.events[EventKind::Handover]},
      {"tasks_left", "Tasks left", "Tasks that are released and not finished",
       std::ranges::count_if(tasks, [&](const Task& task) { return task.release < steps; }) - finished},
      {"steps", "Steps", "The length of the run", Total{steps}},
      {"distance", "Distance", "The moves actually made", m.distance},
      {"pushes", "Pushes", "An agent left its best way, so that another could get on",
       m.events[EventKind::Push]},
      {"waits", "Waits", "Agent-steps lost because another agent was in the way", m.waits()},
      {"makespan", "Makespan", "The step of the last move", Total{m.makespan}, 0, false},
      {"sum_of_costs", "Sum of costs", "The step of each agent's last move, added up", m.sumOfCosts, 0,
       false}};
}

/// The sum of costs comes first. An unfinished run has none, and no makespan.
void makeLabelled(std::vector<Figure>& figures, const Run& run) {
  const Metrics& m = run.metrics;
  std::swap(figures[0], figures[1]);
  figures.insert(figures.begin() + 1,
                 {"cost_lower_bound", "No plan costs below",
                  "A proven lower bound on the sum of costs of any plan", run.costBound});
  if (run.circling) {
    figures = {{"steps", "Steps shown", "The steps until it repeats itself, or is given up",
                Total{run.circling->until}},
               {"violation_count", "Goals not reached", "Agents that are off their goals at the last step",
                m.events[EventKind::Violation]}};
  } else {
    figures.push_back({"first_seconds", "First plan (s)", "The seconds until there was a first plan",
                       run.firstSeconds, 3, !run.search.empty()});
  }
  if (run.contents.decisions != Maker::Pibt || run.fork) return;
  figures.insert(figures.end(),
                 {{"pushes", "Pushes", "An agent took a place, and the one on it had to choose at once",
                   m.events[EventKind::Push]},
                  {"back_offs", "Back-offs", "A pushed agent found no place, so its pusher chose again",
                   m.events[EventKind::BackOff]},
                  {"waits", "Waits", "Agent-steps lost to agents that chose first", m.waits()}});
}

}  // namespace

double Figure::number() const {
  return std::visit([](auto number) { return static_cast<double>(number); }, value);
}

std::string Figure::text() const {
  const auto* whole = std::get_if<Total>(&value);
  return whole != nullptr ? grouped(*whole) : decimal(number(), places);
}

std::vector<Figure> figuresOf(const Run& run) {
  if (run.plansOn()) return fleetFigures(run);
  const Metrics& m = run.metrics;
  std::vector<Figure> figures{
      {"makespan", "Makespan", "The step of the last move", Total{m.makespan}},
      {"sum_of_costs", "Sum of costs", "The step of each agent's last move, added up", m.sumOfCosts},
      {"distance", "Distance", "The moves actually made, by their weight", m.distance},
      {"assigned_distance", "Assigned distance", "The length of all routes before the simulation",
       m.assignedDistance},
      {"assigned_longest", "Longest route", "The longest route before the simulation",
       Total{m.assignedLongest}},
      {"swaps", "Swaps", "Two neighbours wanted each other's place, and traded routes",
       m.events[EventKind::Swap]},
      {"cuckoos", "Cuckoos", "A parked agent was in the way, and was pushed on", m.events[EventKind::Cuckoo]},
      {"crossings", "Crossings", "Two diagonals would have crossed, so the agents traded routes",
       m.events[EventKind::Crossing]},
      {"node_conflicts", "Node conflicts", "An agent lost a place to another, and waited",
       m.events[EventKind::NodeConflict]},
      {"potential_conflicts", "Potential conflicts", "Swaps, cuckoos, crossings and node conflicts together",
       m.potentialConflicts()},
      {"waits", "Waits", "Agent-steps lost to node conflicts, and to queuing behind them", m.waits()},
  };
  const Figure violations{"violation_count", "Violations", "Places where the plan breaks a rule",
                          m.events[EventKind::Violation]};
  if (const std::optional<Motion>& motion = run.details().motion) {
    return {{"makespan", "Makespan", "The time of the last arrival", motion->makespan(), 3},
            {"sum_of_costs", "Flowtime", "The times of all arrivals, added up", motion->flowtime(), 3},
            {"radius", "Radius", "Of the discs that must not overlap", motion->radius, 6},
            {"time_per_step", "Time per step", "The time between two steps of the playback",
             motion->timePerStep, 3},
            violations};
  }
  if (run.hasCostBound()) {
    figures.resize(3);
    makeLabelled(figures, run);
  } else if (!run.hasPlannedRoutes()) {
    figures.resize(3);
    figures.push_back(
        {"steps", "Steps in the file", "The last step that the file lists", Total{run.plan.lastStep()}});
    figures.push_back(violations);
    figures.push_back({.key = "stuck_count",
                       .label = "Stuck agents",
                       .meaning = "Agents that never move again, and have a goal left",
                       .value = Total{countOf(run.stuck())},
                       .matters = !run.stuck().empty()});
    figures[0].matters = figures[1].matters = !run.isLifelong();
    if (const auto finished = run.tasksFinished()) {
      // In a fork only the late agents go on, so its last steps would count against all.
      const Step horizon = run.fork && run.fork->horizon > 0 ? run.fork->horizon : run.plan.lastStep();
      const auto late =
          horizon == run.plan.lastStep() ? 0 : std::ranges::count_if(run.taskLog, [&](const Duty& duty) {
            return duty.finishesTask() && duty.until > horizon;
          });
      figures.insert(
          run.isLifelong() ? figures.begin() : figures.end(),
          {{"throughput", run.details().ticksPerAction > 1 ? "Throughput per tick" : "Throughput per step",
            "The tasks finished, over the steps in the file",
            static_cast<double>(*finished - late) / std::max(1, horizon), 3},
           {"tasks_finished", "Tasks finished", "By the file's own events, or else by its count",
            Total{*finished}}});
    }
    if (run.tasksFinished() || !run.details().reports.empty()) {
      figures.push_back({"recorded_errors", "Recorded errors", "Errors that the file itself lists",
                         m.events[EventKind::Report]});
    }
  } else if (run.hasMakespanBound()) {
    figures.insert(figures.begin() + 1,
                   {"makespan_lower_bound", "No plan ends before",
                    "A proven lower bound on the makespan of any plan", Total{run.makespanBound}});
  } else if (!run.spares.empty()) {
    figures.insert(figures.begin() + 2, {{"spare_agents", "Spare agents", "Agents that no goal was left for",
                                          Total{countOf(run.spares.agents)}, 0, !run.spares.agents.empty()},
                                         {"spare_goals", "Spare goals", "Goals that stay empty",
                                          Total{countOf(run.spares.goals)}, 0, !run.spares.goals.empty()}});
  } else {
    figures.insert(figures.begin(),
                   {{"objective", "Objective", "The longest tour plus the mean tour, before the simulation",
                     objectiveOf(m.assignedLongest, m.assignedDistance, run.instance.agentCount())},
                    {"lower_bound", "No tours are below",
                     "A proven lower bound on the objective of any tours", run.objectiveBound}});
    figures.push_back({"walked_objective", "Objective, as walked",
                       "The longest walk plus the mean walk, after all swaps and changes",
                       objectiveOf(m.longestWalk, m.distance, run.instance.agentCount())});
    if (run.skippedGoals > 0)
      figures.push_back(
          {"skipped_goals", "Skipped goals", "Goals that no agent can reach", Total{run.skippedGoals}});
  }
  for (Figure& figure : figures) figure.matters = figure.matters && !isMoot(figure.key, run);
  return figures;
}

std::vector<Figure> shownFiguresOf(const Run& run) { return filtered(figuresOf(run), &Figure::matters); }

std::vector<std::pair<Figure, Figure>> sharedFigures(const Run& a, const Run& b) {
  const std::vector<Figure> others = shownFiguresOf(b);
  std::vector<std::pair<Figure, Figure>> shared;
  for (const Figure& figure : shownFiguresOf(a)) {
    const auto other = std::ranges::find(others, figure.key, &Figure::key);
    if (other != others.end() && !figure.key.ends_with("lower_bound") && figure.key != "first_seconds" &&
        figure.number() + other->number() > 0)
      shared.emplace_back(figure, *other);
  }
  return shared;
}

bool isProvenOptimal(const Run& run) {
  return (run.hasMakespanBound() && run.metrics.makespan == run.makespanBound) ||
         (run.hasCostBound() && !run.circling && run.metrics.sumOfCosts == run.costBound);
}

}  // namespace antstick
