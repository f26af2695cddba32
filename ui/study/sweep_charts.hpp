#pragma once

#include "ui/study/results.hpp"
#include "ui/theme/theme.hpp"
#include "ui/widgets/chart_data.hpp"

namespace antstick::ui {

/// A chart of named points, each of which stands for a row of a sweep.
struct SweepChart {
  ChartData data;
  /// For each series and point, the row that it opens.
  std::vector<std::vector<int>> rows;
};

/// What two methods can be compared by.
struct Measure {
  const char* name;
  const char* column;
};
inline constexpr std::array<Measure, 4> kMeasures{{{"Sum of costs", "sum_of_costs"},
                                                   {"Makespan", "makespan"},
                                                   {"Distance", "distance"},
                                                   {"Seconds", "seconds"}}};

/// A point opens a run that failed, if there is one.
SweepChart successChart(const Results& results, const Theme& theme);
SweepChart timeChart(const Results& results, const Theme& theme);
SweepChart costChart(const Results& results, const Theme& theme);
/// A point for each instance on which both methods have a plan. It opens the run of the `second`.
SweepChart versusChart(const Results& results, int first, int second, const Measure& measure,
                       const Theme& theme);

inline constexpr int kFirstFigure = 7;
inline constexpr int kLastFigure = 14;
/// One of the paper's figures. The scenarios lie along x in the order of their first rows.
SweepChart paperChart(int figure, const Results& results, const Theme& theme);

}  // namespace antstick::ui
