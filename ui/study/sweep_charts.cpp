#include "ui/study/sweep_charts.hpp"

#include "solver/model/words.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/chart_legend.hpp"

namespace antstick::ui {
namespace {

using Result = Results::Result;

Series looksOf(const QString& name, int colour, int shape, const Theme& theme) {
  constexpr std::array kShapes{Shape::Disc, Shape::Triangle, Shape::Square, Shape::Diamond, Shape::Cross};
  // Red is kept for invalid plans.
  const auto isRed = [](const QColor& each) { return each.hue() > 320 || each.hue() < 20; };
  int index = -1;
  for (int left = colour; left >= 0;) left -= isRed(theme.identity(++index)) ? 0 : 1;
  return {name, theme.identity(index), kShapes[shape % kShapes.size()], Series::Style::Points};
}

/// Gathers points in any order.
class Scatter {
 public:
  Scatter(const Results& results, const Theme& theme, ChartData frame)
      : results_(results), theme_(theme), frame_(std::move(frame)) {}

  /// Series are drawn by rising `rank`.
  void add(int rank, const Series& looks, QPointF place, int row, const QString& name) {
    // A logarithmic axis has no place for zero.
    if ((frame_.logarithmic && place.y() < 1e-9) || (frame_.logarithmicX && place.x() < 1e-9)) return;
    groups_.try_emplace(rank, Group{looks}).first->second.points.push_back({place, row, name});
  }

  /// In the series of its method, or on top of all others if its plan is invalid.
  void addRow(int row, std::optional<double> x, std::optional<double> y) {
    const Result& result = results_.all()[row];
    if (!x || !y) return;
    const QString name = results_.titleOf(row) + ": " + valueText(*y);
    if (result.isInvalid()) {
      addInvalid({*x, *y}, row, name);
    } else if (result.isSolved()) {
      add(result.method, looksOfMethod(result.method), {*x, *y}, row, name);
    }
  }

  void addInvalid(QPointF place, int row, const QString& name) {
    const int method = results_.all()[row].method;
    add(std::numeric_limits<int>::max() - method,
        {results_.methods()[method] + ": invalid", theme_.danger, Shape::Burst, Series::Style::Points}, place,
        row, name + " (invalid plan)");
  }

  Series looksOfMethod(int method) const {
    return looksOf(results_.methods()[method], method, method, theme_);
  }

  SweepChart finish() {
    SweepChart chart{frame_};
    for (auto& [rank, group] : groups_) {
      Series& series = chart.data.series.emplace_back(group.looks);
      std::vector<int>& rows = chart.rows.emplace_back();
      std::ranges::stable_sort(group.points, {}, [](const Point& point) { return point.place.x(); });
      for (const Point& point : group.points) {
        series.add(point.place.x(), point.place.y());
        series.names.append(point.name);
        rows.push_back(point.row);
      }
    }
    return chart;
  }

 private:
  struct Point {
    QPointF place;
    int row;
    QString name;
  };
  struct Group {
    Series looks;
    std::vector<Point> points;
  };

  const Results& results_;
  const Theme& theme_;
  ChartData frame_;
  std::map<int, Group> groups_;
};

struct FigureSpec {
  const char* title;
  const char* unit;
  /// Empty for one series per method and phase.
  std::string_view column;
  std::optional<bool> ofTours;
};

constexpr std::array<FigureSpec, kLastFigure - kFirstFigure + 1> kFigures{{
    {"Size of each scenario", "goals", "goals", {}},
    {"Total distance", "moves", "distance", false},
    {"Makespan", "steps", "makespan", false},
    {"Potential conflicts", "conflicts", "potential_conflicts", false},
    {"Time to solve", "seconds", "seconds", false},
    {"Time by phase", "seconds", "", false},
    {"Time to find tours", "seconds", "seconds", true},
    {"Makespan of the tours", "steps", "makespan", true},
}};

/// The colour tells the phase, and the shape the method.
void addPhases(Scatter& scatter, const Results& results, int row, int place, const Theme& theme) {
  const Result& result = results.all()[row];
  for (const Phase phase :
       {Phase::Distances, Phase::Assign, Phase::Routes, Phase::Simulate, Phase::Optimize}) {
    const double seconds = result.number("seconds_" + std::string(nameOf(phase))).value_or(0);
    const int number = static_cast<int>(phase);
    scatter.add(
        result.method * countOf(kNames<Phase>) + number,
        looksOf(results.methods()[result.method] + ": " + qt(nameOf(phase)), number, result.method, theme),
        QPointF(place, seconds), row,
        results.titleOf(row) + qt(", " + std::string(nameOf(phase)) + ": " + duration(seconds)));
  }
}

}  // namespace

SweepChart successChart(const Results& results, const Theme& theme) {
  std::map<std::pair<int, double>, std::vector<int>> groups;
  for (int row = 0; row < countOf(results.all()); ++row) {
    const Result& result = results.all()[row];
    // An instance that could not be read says nothing of a method.
    if (const auto agents = result.number("agents"); agents && result.status() != "error")
      groups[{result.method, *agents}].push_back(row);
  }
  Scatter scatter(results, theme,
                  {.title = "Success rate", .xName = "agents", .yName = "% with a valid plan"});
  for (auto& [key, rows] : groups) {
    const auto solved =
        std::ranges::stable_partition(rows, [&](int row) { return !results.all()[row].isSolved(); }).size();
    Series looks = scatter.looksOfMethod(key.first);
    looks.style = Series::Style::LinkedPoints;
    scatter.add(key.first, looks, {key.second, 100.0 * static_cast<double>(solved) / countOf(rows)},
                rows.front(),
                looks.name + qt(", " + counted(std::llround(key.second), "agent") + ": " +
                                std::to_string(solved) + " of " + grouped(countOf(rows)) + " solved"));
  }
  return scatter.finish();
}

SweepChart timeChart(const Results& results, const Theme& theme) {
  Scatter scatter(results, theme,
                  {.title = "Time", .xName = "agents", .logarithmic = true, .yName = "seconds"});
  for (int row = 0; row < countOf(results.all()); ++row)
    scatter.addRow(row, results.all()[row].number("agents"), results.all()[row].number("seconds"));
  return scatter.finish();
}

SweepChart costChart(const Results& results, const Theme& theme) {
  Scatter scatter(results, theme,
                  {.title = "Cost over its lower bound",
                   .xName = "agents",
                   .fromZero = false,
                   .yName = "times the bound"});
  for (int row = 0; row < countOf(results.all()); ++row)
    scatter.addRow(row, results.all()[row].number("agents"), results.all()[row].overBound);
  return scatter.finish();
}

SweepChart versusChart(const Results& results, int first, int second, const Measure& measure,
                       const Theme& theme) {
  const QStringList& names = results.methods();
  Scatter scatter(results, theme,
                  {.title = QString(measure.name) + ", one method against another",
                   .xName = names.value(first),
                   .ifEmpty = "It takes two methods on the same instances",
                   .logarithmic = true,
                   .yName = names.value(second, " "),
                   .logarithmicX = true});
  const auto valueOf = [&](const Result& result) {
    return result.isSolved() || result.isInvalid() ? result.number(measure.column).value_or(0) : 0;
  };
  std::map<int, int> firsts;
  for (int row = 0; row < countOf(results.all()); ++row) {
    if (results.all()[row].method == first && first != second) firsts[results.all()[row].instance] = row;
  }
  std::vector<double> values;
  for (int row = 0; row < countOf(results.all()); ++row) {
    const Result& result = results.all()[row];
    const auto twin = firsts.find(result.instance);
    if (result.method != second || twin == firsts.end()) continue;
    const Result& other = results.all()[twin->second];
    const QPointF place(valueOf(other), valueOf(result));
    if (std::min(place.x(), place.y()) < 1e-9) continue;
    values.insert(values.end(), {place.x(), place.y()});
    const QString name =
        results.titleOf(row) + ": " + valueText(place.y()) + " against " + valueText(place.x());
    if (result.isInvalid() || other.isInvalid()) {
      scatter.addInvalid(place, result.isInvalid() ? row : twin->second, name);
    } else {
      scatter.add(0, {"both valid", theme.accent, Shape::Disc, Series::Style::Points}, place, row, name);
    }
  }
  SweepChart chart = scatter.finish();
  if (values.empty()) return chart;
  const auto [least, most] = std::ranges::minmax(values);
  chart.data.series.insert(
      chart.data.series.begin(),
      {"equal", theme.muted, Shape::Disc, Series::Style::Dashed, {least, most}, {least, most}});
  chart.rows.emplace(chart.rows.begin());
  return chart;
}

SweepChart paperChart(int figure, const Results& results, const Theme& theme) {
  const FigureSpec& spec = kFigures[figure - kFirstFigure];
  Scatter scatter(
      results, theme,
      {.title = spec.title,
       .xName = "scenario",
       .ifEmpty = spec.ofTours.value_or(false) ? "It takes a method for tours" : "No run has this figure",
       .logarithmic = true,
       .yName = spec.unit});
  std::map<std::string_view, int> places;
  for (int row = 0; row < countOf(results.all()); ++row) {
    const Result& result = results.all()[row];
    const int place = places.emplace(cellOf(result.cells, "scenario"), countOf(places) + 1).first->second;
    // Labelled runs share the figures of AMAPF, as a method of their own.
    if (spec.ofTours && result.rules().hasTours() != *spec.ofTours) continue;
    if (spec.column.empty()) {
      addPhases(scatter, results, row, place, theme);
    } else {
      scatter.addRow(row, place, result.number(spec.column));
    }
  }
  return scatter.finish();
}

}  // namespace antstick::ui
