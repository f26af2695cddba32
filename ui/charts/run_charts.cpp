#include "ui/charts/run_charts.hpp"

#include <numeric>

#include "solver/explain/narrate.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

template <class Value>
Series perStep(const History& history, Series series, Value value) {
  for (Step step = 0; step <= history.lastStep(); ++step)
    series.add(step, static_cast<double>(value(history.tallies()[step])));
  return series;
}

/// For each step, a sum over the tasks that have reached a moment of their lives by then.
template <class Moment, class Value>
std::vector<double> summedUpTo(const History& history, Moment moment, Value value) {
  std::vector<double> sums(history.lastStep() + 1);
  for (TaskId id = 0; id < history.cargo().taskCount(); ++id) {
    const Task& task = history.run().instance.tasks[id];
    const TaskLife& life = history.cargo().lifeOf(id);
    if (const Step step = moment(task, life); step <= history.lastStep()) sums[step] += value(task, life);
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

ChartData throughputChart(const History& history, const Theme& theme) {
  if (!history.run().plansOn()) return {};
  const std::vector<double> finished = summedUpTo(history, finishOf, once);
  Series series{"tasks a step", theme.goal, Shape::Tick, Series::Style::Area};
  for (Step step = 0; step <= history.lastStep(); ++step)
    series.add(step, recently(finished, step) / std::clamp(step, 1, kRecentSteps));
  return {"Throughput, last 50 steps", {series}};
}

ChartData backlogChart(const History& history, const Theme& theme) {
  if (!history.run().plansOn()) return {};
  const auto released =
      summedUpTo(history, [](const Task& task, const TaskLife&) { return task.release; }, once);
  const auto opened =
      summedUpTo(history, [](const Task&, const TaskLife& life) { return life.opened; }, once);
  const auto finished = summedUpTo(history, finishOf, once);
  ChartData chart{"Backlog",
                  {{"unopened", theme.activity[Activity::Waiting]},
                   {"carried", theme.activity[Activity::Moving], Shape::Square}}};
  for (Step step = 0; step <= history.lastStep(); ++step) {
    chart.series[0].add(step, released[step] - opened[step]);
    chart.series[1].add(step, opened[step] - finished[step]);
  }
  return chart;
}

ChartData serviceChart(const History& history, const Theme& theme) {
  if (!history.run().plansOn()) return {};
  const auto finished = summedUpTo(history, finishOf, once);
  const auto steps = summedUpTo(
      history, finishOf, [](const Task& task, const TaskLife& life) { return life.finished - task.release; });
  Series series{"steps a task", theme.accent};
  for (Step step = 0; step <= history.lastStep(); ++step) {
    const double count = recently(finished, step);
    series.add(step, count > 0 ? recently(steps, step) / count : step > 0 ? series.y.back() : 0);
  }
  return {"Service time, last 50 steps", {series}};
}

ChartData goalsChart(const History& history, const Theme& theme) {
  if (history.hasErrands() && history.errands().all().empty()) return {"Goals left"};
  if (history.run().isLifelong()) {
    int finished = 0;
    return {"Tasks finished",
            {perStep(history, {"tasks", theme.goal, Shape::Tick, Series::Style::Area},
                     [&](const Tally& tally) { return finished += tally.events[EventKind::Task]; })}};
  }
  return {"Goals left",
          {perStep(history, {"goals", theme.goal, Shape::Goal, Series::Style::Area},
                   [](const Tally& tally) { return tally.goalsLeft; })}};
}

ChartData activityChart(const History& history, const Theme& theme) {
  ChartData chart{"Agents by state"};
  for (const Activity activity : valuesOf<Activity>()) {
    if (!history.occurs(activity)) continue;
    chart.series.push_back(perStep(history, {qt(nameOf(activity)), theme.activity[activity]},
                                   [&](const Tally& tally) { return tally.agents[activity]; }));
    if (activity == Activity::Waiting) chart.series.back().event = EventKind::Delay;
  }
  return chart;
}

ChartData eventsChart(const History& history, const Theme& theme) {
  ChartData chart{"Events per step"};

  for (const EventKind kind : valuesOf<EventKind>()) {
    if (history.eventCount(kind) == 0) continue;
    chart.series.push_back(perStep(history, {qt(lowercase(titleOf(kind))), theme.event[kind], shapeOf(kind)},
                                   [&](const Tally& tally) { return tally.events[kind]; }));
    chart.series.back().event = kind;
  }
  return chart;
}

ChartData costChart(const History& history, const Theme& theme) {
  if (history.run().plansOn()) return {};
  return {"Distance and cost",
          {perStep(history, {"distance", theme.activity[Activity::Moving]},
                   [](const Tally& tally) { return tally.distance; }),
           perStep(history, {"cost", theme.text}, [](const Tally& tally) { return tally.cost; })}};
}

ChartData valueChart(const Run& run, const Quantity& quantity, AgentId agent, const Theme& theme) {
  constexpr int kMostTexts = 6;
  // A long run with many agents is looked at every few steps.
  constexpr Total kMostLookups = 400'000;
  const Plan& plan = run.plan;
  const Step last = plan.lastStep();
  const auto stride =
      static_cast<Step>(1 + Total{last} * plan.agentCount() * countOf(run.quantities) / kMostLookups);
  const bool isText = !quantity.words.empty();
  ChartData chart{.title = (isText ? "Agents by " : "") + qt(quantity.name), .fromZero = isText};
  if (!isText) chart.series = {{"mean", theme.muted}};
  for (int word = 0; word < std::min(kMostTexts, countOf(quantity.words)); ++word)
    chart.series.push_back({qt(quantity.words[word]), theme.identity(word)});
  for (Step step = 0; step <= last; step += stride) {
    std::array<double, kMostTexts> sums{};
    int count = 0;
    for (AgentId each = 0; each < plan.agentCount(); ++each) {
      const auto value = quantity.of(plan, each, step);
      if (value && !isText) sums[0] += (*value - sums[0]) / ++count;
      if (value && isText && *value < kMostTexts) ++sums.at(static_cast<int>(*value));
    }
    for (int index = 0; (isText || count > 0) && index < countOf(chart.series); ++index)
      chart.series[index].add(step, sums.at(index));
  }
  if (isText || agent < 0 || agent >= plan.agentCount()) return chart;
  Series own{QString("agent %1:").arg(agent), theme.accent};
  for (Step step = 0; step <= last; ++step) {
    if (const auto value = quantity.of(plan, agent, step)) own.add(step, *value);
  }
  if (!own.x.isEmpty()) chart.series.push_back(own);
  return chart;
}

void overlay(ChartData& chart, const ChartData& rival) {
  for (Series series : rival.series) {
    series.ofRival = true;
    series.style = Series::Style::Dashed;
    series.event.reset();
    chart.series.push_back(series);
  }
}

ChartData phasesChart(const History& history, const Theme& theme) {
  ChartData chart{"Time per solver phase (ms)", {{"ms", theme.accent, Shape::Square, Series::Style::Bars}}};
  for (const Phase phase : valuesOf<Phase>()) {
    if (history.run().seconds[phase] == 0) continue;
    chart.series[0].add(countOf(chart.categories), history.run().seconds[phase] * 1000);
    chart.categories.append(qt(nameOf(phase)));
  }
  return chart;
}

ChartData searchChart(Mode mode, const std::vector<SearchPoint>& search, double bound, const Theme& theme) {
  Series best{qt(rulesOf(mode).objective.name), theme.accent};
  Series proven{"lower bound", theme.muted, Shape::Disc, Series::Style::Dashed};
  const auto stepTo = [](Series& series, double seconds, double value) {
    if (!series.y.isEmpty()) series.add(seconds, series.y.back());
    series.add(seconds, value);
  };
  for (const SearchPoint& point : search) {
    stepTo(best, point.seconds, point.objective);
    if (const double least = point.bound > 0 ? point.bound : bound; least > 0)
      stepTo(proven, point.seconds, least);
  }
  return {.title = "Best " + best.name + " over search time (s)",
          .series = {best, proven},
          .xName = "second",
          .wholeX = false,
          .fromZero = false};
}

ChartData loadChart(const History& history, const Theme& theme) {
  if (history.run().plansOn()) return {};
  const auto style = history.agentCount() > 200 ? Series::Style::Points : Series::Style::Bars;
  ChartData chart{"Load per agent",
                  {{"cells on its first route", theme.activity[Activity::Moving], Shape::Disc, style}},
                  "agent"};
  for (AgentId agent = 0; agent < history.agentCount(); ++agent)
    chart.series[0].add(agent, countOf(history.run().routes[agent].cells) - 1);
  return chart;
}

}  // namespace antstick::ui
