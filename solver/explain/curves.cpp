#include "solver/explain/curves.hpp"

#include <numeric>

#include "solver/formats/text/text.hpp"

namespace antstick {
namespace {

template <class Value>
StepCurve perStep(const History& history, StepCurve curve, Value value) {
  for (Step step = 0; step <= history.lastStep(); ++step)
    curve.values.push_back(static_cast<double>(value(step, history.tallies()[step])));
  return curve;
}

/// For each step, a sum over the tasks that have reached a moment of their lives by then.
template <class When, class Value>
std::vector<double> summedUpTo(const History& history, When when, Value value) {
  std::vector<double> sums(history.lastStep() + 1);
  for (TaskId id = 0; id < history.cargo().taskCount(); ++id) {
    const Task& task = history.run().instance.tasks[id];
    const TaskLife& life = history.cargo().lifeOf(id);
    if (const Step step = when(task, life); step <= history.lastStep()) sums[step] += value(task, life);
  }
  std::partial_sum(sums.begin(), sums.end(), sums.begin());
  return sums;
}

Step finishOf(const Task& /*task*/, const TaskLife& life) { return life.finished; }
int once(const Task& /*task*/, const TaskLife& /*life*/) { return 1; }

/// Means go over so many steps.
constexpr Step kRecentSteps = 50;

double recently(const std::vector<double>& sums, Step step) {
  return sums[step] - sums[std::max(0, step - kRecentSteps)];
}

}  // namespace

Curves throughputCurves(const History& history) {
  if (!history.run().plansOn()) return {};
  const std::vector<double> finished = summedUpTo(history, finishOf, once);
  return {"Throughput, last 50 steps",
          {perStep(history, {"tasks a step", "goal", "tick", true}, [&](Step step, const Tally&) {
            return recently(finished, step) / std::clamp(step, 1, kRecentSteps);
          })}};
}

Curves backlogCurves(const History& history) {
  if (!history.run().plansOn()) return {};
  const auto released =
      summedUpTo(history, [](const Task& task, const TaskLife&) { return task.release; }, once);
  const auto opened =
      summedUpTo(history, [](const Task&, const TaskLife& life) { return life.opened; }, once);
  const auto finished = summedUpTo(history, finishOf, once);
  return {"Backlog",
          {perStep(history, {"unopened", "waiting"},
                   [&](Step step, const Tally&) { return released[step] - opened[step]; }),
           perStep(history, {"carried", "moving", "square"},
                   [&](Step step, const Tally&) { return opened[step] - finished[step]; })}};
}

Curves serviceCurves(const History& history) {
  if (!history.run().plansOn()) return {};
  const auto finished = summedUpTo(history, finishOf, once);
  const auto steps = summedUpTo(
      history, finishOf, [](const Task& task, const TaskLife& life) { return life.finished - task.release; });
  double mean = 0;
  return {"Service time, last 50 steps",
          {perStep(history, {"steps a task", "accent"}, [&](Step step, const Tally&) {
            if (const double count = recently(finished, step); count > 0)
              mean = recently(steps, step) / count;
            return mean;
          })}};
}

Curves goalsCurves(const History& history) {
  if (history.hasErrands() && history.errands().all().empty()) return {};
  if (history.run().isLifelong()) {
    int finished = 0;
    return {"Tasks finished",
            {perStep(history, {"tasks", "goal", "tick", true},
                     [&](Step, const Tally& tally) { return finished += tally.events[EventKind::Task]; })}};
  }
  return {"Goals left", {perStep(history, {"goals", "goal", "goal", true}, [](Step, const Tally& tally) {
            return tally.goalsLeft;
          })}};
}

Curves activityCurves(const History& history) {
  Curves curves{"Agents by state"};
  for (const Activity activity : valuesOf<Activity>()) {
    if (!history.occurs(activity)) continue;
    curves.all.push_back(perStep(history, {std::string(nameOf(activity)), nameOf(activity)},
                                 [&](Step, const Tally& tally) { return tally.agents[activity]; }));
    if (activity == Activity::Waiting) curves.all.back().event = kWaitMark;
  }
  return curves;
}

Curves eventsCurves(const History& history) {
  Curves curves{"Events per step"};
  for (const EventKind mark : history.marks())
    curves.all.push_back(perStep(history,
                                 {lowercase(titleOfMark(mark)), nameOf(mark), nameOf(mark), false, mark},
                                 [&](Step, const Tally& tally) { return tally.eventsMarked(mark); }));
  return curves;
}

Curves costCurves(const History& history) {
  if (history.run().plansOn()) return {};
  return {"Distance and cost",
          {perStep(history, {"distance", "moving"}, [](Step, const Tally& tally) { return tally.distance; }),
           perStep(history, {"cost", "text"}, [](Step, const Tally& tally) { return tally.cost; })}};
}

}  // namespace antstick
