#pragma once

#include "solver/study/results.hpp"
#include "ui/theme/theme.hpp"
#include "ui/widgets/chart_data.hpp"

namespace antstick::ui {

/// A chart of named points, each of which stands for a row of a study.
struct StudyChart {
  ChartData data;
  /// For each series and point, the row that it opens.
  std::vector<std::vector<int>> rows;
};

/// Each run as a faint point, under the means and their intervals. Without a `map`, of all.
StudyChart meansChart(const Results& results, Axis axis, const Measure& measure,
                      const std::optional<std::string>& map, const Theme& theme);
/// A point for each instance on which both methods have a plan. It opens the run of the `second`.
StudyChart versusChart(const Results& results, int first, int second, const Measure& measure,
                       const Theme& theme);

inline constexpr int kFirstFigure = 7;
inline constexpr int kLastFigure = 14;
/// One of the paper's figures. The scenarios lie along x in the order of their first rows.
StudyChart paperChart(int figure, const Results& results, const Theme& theme);

}  // namespace antstick::ui
