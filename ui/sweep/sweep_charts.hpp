#pragma once

#include <vector>

#include "solver/experiment/sweep.hpp"
#include "ui/widgets/chart_data.hpp"

namespace antstick::ui {

/// One of the paper's figures, drawn from a sweep.
struct SweepChart {
  ChartData data;
  /// For each series and point, the row that it shows.
  std::vector<std::vector<int>> rows;
};

inline constexpr int kFirstFigure = 7;
inline constexpr int kLastFigure = 14;

/// The scenarios lie along x in the order of their first rows. Each method gets a series.
SweepChart sweepChart(int figure, const std::vector<SweepRow>& rows, const Theme& theme);

}  // namespace antstick::ui
