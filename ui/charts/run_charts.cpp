#include "ui/charts/run_charts.hpp"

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

}  // namespace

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
  return {"Distance and cost",
          {perStep(history, {"distance", theme.activity[Activity::Moving]},
                   [](const Tally& tally) { return tally.distance; }),
           perStep(history, {"cost", theme.text}, [](const Tally& tally) { return tally.cost; })}};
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
  const auto style = history.agentCount() > 200 ? Series::Style::Points : Series::Style::Bars;
  ChartData chart{"Load per agent",
                  {{"cells on its first route", theme.activity[Activity::Moving], Shape::Disc, style}},
                  "agent"};
  for (AgentId agent = 0; agent < history.agentCount(); ++agent)
    chart.series[0].add(agent, countOf(history.run().routes[agent].cells) - 1);
  return chart;
}

}  // namespace antstick::ui
