#pragma once

#include "solver/history/history.hpp"
#include "ui/widgets/chart_data.hpp"

/// The charts of a run, as data.
namespace antstick::ui {

ChartData goalsChart(const History& history, const Theme& theme);
/// These three are empty, unless the run is a fleet's.
ChartData throughputChart(const History& history, const Theme& theme);
ChartData backlogChart(const History& history, const Theme& theme);
ChartData serviceChart(const History& history, const Theme& theme);
ChartData activityChart(const History& history, const Theme& theme);
/// One series for each kind of event that the run has.
ChartData eventsChart(const History& history, const Theme& theme);
ChartData costChart(const History& history, const Theme& theme);
/// The mean over the agents, and one agent's own unless that is `kNoAgent`. For text, how many agents have
/// each.
ChartData valueChart(const Run& run, const Quantity& quantity, AgentId agent, const Theme& theme);
/// Adds the same chart of another run, dashed.
void overlay(ChartData& chart, const ChartData& rival);
ChartData phasesChart(const History& history, const Theme& theme);
ChartData searchChart(Mode mode, const std::vector<SearchPoint>& search, double bound, const Theme& theme);
ChartData loadChart(const History& history, const Theme& theme);

}  // namespace antstick::ui
