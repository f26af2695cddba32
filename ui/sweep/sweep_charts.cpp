#include "ui/sweep/sweep_charts.hpp"

#include <map>

#include "solver/formats/text/csv.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

struct FigureSpec {
  const char* title;
  /// Empty for one series per phase.
  std::string_view column;
  std::optional<Mode> mode;
  bool logarithmic;
};

constexpr std::array<FigureSpec, kLastFigure - kFirstFigure + 1> kFigures{{
    {"Agents, or goals in CMAPF", "goals", {}, false},
    {"Total distance", "distance", Mode::Amapf, true},
    {"Makespan", "makespan", Mode::Amapf, false},
    {"Potential conflicts", "potential_conflicts", Mode::Amapf, true},
    {"AMAPF time (s)", "seconds", Mode::Amapf, false},
    {"AMAPF time by phase (s)", "", Mode::Amapf, true},
    {"CMAPF time (s)", "seconds", Mode::Cmapf, true},
    {"CMAPF steps", "makespan", Mode::Cmapf, true},
}};

struct SweepPoint {
  int place;
  double value;
  int row;
};

/// The series that a row adds to, each with the column that holds its value.
std::vector<std::pair<std::string, std::string>> columnsFor(const FigureSpec& spec, const SweepRow& row) {
  if (!spec.mode) return {{"scenarios", std::string(spec.column)}};
  if (!spec.column.empty()) return {{std::string(cellOf(row, "method")), std::string(spec.column)}};
  std::vector<std::pair<std::string, std::string>> phases;
  for (const Phase phase :
       {Phase::Distances, Phase::Assign, Phase::Routes, Phase::Simulate, Phase::Optimize}) {
    phases.emplace_back(nameOf(phase), "seconds_" + std::string(nameOf(phase)));
  }
  return phases;
}

}  // namespace

SweepChart sweepChart(int figure, const std::vector<SweepRow>& rows, const Theme& theme) {
  const FigureSpec& spec = kFigures[figure - kFirstFigure];
  std::map<std::string_view, int> places;
  std::map<std::string, std::vector<SweepPoint>> points;
  for (int index = 0; index < countOf(rows); ++index) {
    const SweepRow& row = rows[index];
    const int place = places.emplace(cellOf(row, "scenario"), countOf(places) + 1).first->second;
    // Labelled runs share the figures of AMAPF, as a method of their own.
    if (spec.mode && (named<Mode>(cellOf(row, "mode")) == Mode::Cmapf) != (spec.mode == Mode::Cmapf))
      continue;
    for (const auto& [series, column] : columnsFor(spec, row)) {
      // A logarithmic axis has no place for zero.
      const auto value = parseDecimal(cellOf(row, column));
      if (value && *value < 1e15 && (spec.logarithmic ? *value > 1e-9 : *value >= 0))
        points[series].push_back({place, *value, index});
    }
  }

  constexpr std::array kShapes{Shape::Disc, Shape::Triangle, Shape::Square, Shape::Diamond, Shape::Cross};
  SweepChart chart{{.title = QString("Figure %1: %2").arg(figure).arg(spec.title),
                    .xName = "scenario",
                    .logarithmic = spec.logarithmic}};
  for (auto& [name, list] : points) {
    const int number = countOf(chart.rows);
    Series& series = chart.data.series.emplace_back(
        Series{qt(name), theme.identity(number), kShapes[number % kShapes.size()], Series::Style::Points});
    std::vector<int>& shown = chart.rows.emplace_back();
    std::ranges::stable_sort(list, {}, &SweepPoint::place);
    for (const SweepPoint& point : list) {
      series.add(point.place, point.value);
      shown.push_back(point.row);
    }
  }
  return chart;
}

}  // namespace antstick::ui
