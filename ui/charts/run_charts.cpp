#include "ui/charts/run_charts.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {

ChartData chartOf(const Curves& curves, const Theme& theme) {
  ChartData chart{qt(curves.title)};
  for (const StepCurve& curve : curves.all) {
    Series series{qt(curve.name), theme.named(curve.colour), shapeNamed(curve.shape),
                  curve.isArea ? Series::Style::Area : Series::Style::Line};
    series.event = curve.event;
    for (Step step = 0; const double value : curve.values) series.add(step++, value);
    chart.series.push_back(std::move(series));
  }
  return chart;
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
