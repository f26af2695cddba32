#pragma once

#include "solver/explain/curves.hpp"
#include "ui/widgets/chart_data.hpp"

/// The charts of a run, as data.
namespace antstick::ui {

ChartData chartOf(const Curves& curves, const Theme& theme);
template <auto curvesOf>
ChartData stepsChart(const History& history, const Theme& theme) {
  return chartOf(curvesOf(history), theme);
}
/// The mean over the agents, and one agent's own unless that is `kNoAgent`. For text, how many agents have
/// each.
ChartData valueChart(const Run& run, const Quantity& quantity, AgentId agent, const Theme& theme);
/// Adds the same chart of another run, dashed.
void overlay(ChartData& chart, const ChartData& rival);
ChartData phasesChart(const History& history, const Theme& theme);
ChartData searchChart(Mode mode, const std::vector<SearchPoint>& search, double bound, const Theme& theme);
ChartData loadChart(const History& history, const Theme& theme);

}  // namespace antstick::ui
