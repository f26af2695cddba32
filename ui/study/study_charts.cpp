#include "ui/study/study_charts.hpp"

#include "solver/model/words.hpp"
#include "solver/study/findings.hpp"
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

/// Of two, the first is what the other is measured against, as B is. So the second has A's blue.
Series looksOfVariant(const QString& name, int index, int count, const Theme& theme) {
  const int looks = count == 2 ? 1 - index : index;
  return looksOf(name, looks, looks, theme);
}

/// Gathers points in any order.
class Scatter {
 public:
  Scatter(const Results& results, const Theme& theme, ChartData frame)
      : results_(results), theme_(theme), frame_(std::move(frame)) {}

  /// Series are drawn by rising `rank`.
  void add(int rank, const Series& looks, QPointF place, int row, const QString& name, double shift = 0) {
    // A logarithmic axis has no place for zero.
    if ((frame_.logarithmic && place.y() < 1e-9) || (frame_.logarithmicX && place.x() < 1e-9)) return;
    groups_.try_emplace(rank, Group{looks}).first->second.points.push_back({place, row, name, shift});
  }

  /// In the series of its method, or on top of all others if its plan is invalid.
  void addRow(int row, std::optional<double> x, std::optional<double> y) {
    const Result& result = results_.all()[row];
    if (!x || !y) return;
    const QString name = qt(results_.titleOf(row)) + ": " + valueText(*y);
    if (result.isInvalid()) {
      addInvalid({*x, *y}, row, name);
    } else if (result.isSolved()) {
      add(result.method, looksOfMethod(result.method), {*x, *y}, row, name);
    }
  }

  void addInvalid(QPointF place, int row, const QString& name) {
    const int method = results_.all()[row].method;
    add(std::numeric_limits<int>::max() - method,
        {qt(results_.methods()[method]) + ": invalid", theme_.danger, Shape::Burst, Series::Style::Points},
        place, row, name + " (invalid plan)");
  }

  Series looksOfMethod(int method) const {
    return looksOfVariant(qt(results_.methods()[method]), method, countOf(results_.methods()), theme_);
  }

  StudyChart finish() {
    StudyChart chart{frame_};
    for (auto& [rank, group] : groups_) {
      Series& series = chart.data.series.emplace_back(group.looks);
      std::vector<int>& rows = chart.rows.emplace_back();
      std::ranges::stable_sort(group.points, {},
                               [](const Point& point) { return point.place.x() + point.shift; });
      for (const Point& point : group.points) {
        series.add(point.place.x() + point.shift, point.place.y());
        if (series.isFaint) series.places.append(point.place.x());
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
    double shift;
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
    scatter.add(result.method * countOf(kNames<Phase>) + number,
                looksOf(qt(results.methods()[result.method]) + ": " + qt(nameOf(phase)), number,
                        result.method, theme),
                QPointF(place, seconds), row,
                qt(results.titleOf(row)) + qt(", " + std::string(nameOf(phase)) + ": " + duration(seconds)));
  }
}

/// Side by side, so that each can be clicked. `room` is the width that they take.
void addRuns(Scatter& scatter, const Results& results, const Measure& measure, Series looks, int rank,
             double place, const std::map<int, int>& rows, double room) {
  looks.colour = faded(looks.colour, 0.4);
  looks.isFaint = true;
  for (int index = 0; const auto& [sample, row] : rows) {
    const Result& result = results.all()[row];
    const auto value = result.isInvalid() ? result.number(measure.key) : result.valueOf(measure);
    const double shift = room * ((index++ + 0.5) / countOf(rows) - 0.5);
    if (!value) continue;
    const QString name =
        qt(results.titleOf(row)) + ": " + (*value < 10 ? qt(rounded(*value, 3)) : valueText(*value));
    result.isInvalid() ? scatter.addInvalid({place, *value}, row, name)
                       : scatter.add(rank, looks, {place, *value}, row, name, shift);
  }
}

void addMeans(Scatter& scatter, const std::vector<Results::Mean>& means, Series looks, int rank,
              std::optional<double> place, bool logarithmic) {
  looks.style = Series::Style::LinkedPoints;
  for (const auto& [at, estimate, row] : means) {
    looks.count = estimate.count;
    if (!estimate.hasInterval() || (logarithmic && estimate.mean < 1e-9)) continue;
    looks.low.append(std::max(estimate.low, logarithmic ? estimate.mean / 10 : 0));
    looks.high.append(estimate.high);
  }
  for (const auto& [at, estimate, row] : means)
    scatter.add(rank, looks, {place.value_or(at), estimate.mean}, row,
                looks.name + ": " + valueText(estimate.mean) +
                    qt(", the mean of " + counted(estimate.count, "run")) +
                    (estimate.hasInterval()
                         ? ". 95% interval: " + valueText(estimate.low) + " to " + valueText(estimate.high)
                         : ""));
}

/// The ends of their names, if those are short and tell them apart. Else numbers.
QStringList shortNamesOf(const std::vector<Results::Curve>& curves) {
  constexpr int kRoom = 40;
  for (const int part : {-1, 0}) {
    QStringList names;
    for (const Results::Curve& curve : curves) names.append(qt(curve.name).section(" · ", part, part));
    if (names.removeDuplicates() == 0 && names.join("").size() <= kRoom) return names;
  }
  QStringList numbers;
  for (int index = 1; index <= countOf(curves); ++index) numbers.append(QString::number(index));
  return numbers;
}

ChartData frameOfMeans(const Results& results, Axis axis, const Measure& measure,
                       const std::optional<std::string>& map) {
  ChartData frame{.title = qt(map && !map->empty() ? *map : std::string(measure.name)),
                  .xName = axis == Axis::None     ? " "
                           : axis == Axis::Agents ? "agents"
                                                  : "delays, %",
                  .ifEmpty = results.all().empty() ? "No run has ended yet" : "No run has this figure",
                  .logarithmic = measure.key == "seconds",
                  .fromZero = measure.isShare() || (axis == Axis::Agents && measure.key != "over_bound"),
                  .yName = qt(lowercase(measure.name)) +
                           (measure.key == "makespan" || measure.key == "service_time" ? ", in steps" : "")};
  for (const std::string& sentence : findingsOf(results, axis, measure, map))
    frame.caption += qt(sentence) + ' ';
  frame.caption +=
      axis == Axis::None ? "Bars are 95% intervals of the means." : "Bands are 95% intervals of the means.";
  return frame;
}

}  // namespace

StudyChart meansChart(const Results& results, Axis axis, const Measure& measure,
                      const std::optional<std::string>& map, const Theme& theme) {
  const std::vector<Results::Curve> curves = results.curves(axis, map);
  ChartData frame = frameOfMeans(results, axis, measure, map);
  if (axis == Axis::None) frame.categories = shortNamesOf(curves);
  Scatter scatter(results, theme, frame);
  std::optional<double> enough;
  for (int index = 0; index < countOf(curves); ++index) {
    const auto& [name, rows] = curves[index];
    const Series looks =
        looksOfVariant((frame.categories.value(0) == "1" ? frame.categories[index] + ": " : "") + qt(name),
                       index, countOf(curves), theme);
    const std::optional<double> own = axis == Axis::None ? std::optional<double>(index) : std::nullopt;
    for (const auto& [place, runs] : measure.isShare() ? decltype(rows)() : rows)
      addRuns(scatter, results, measure, looks, index, own.value_or(place), runs,
              own ? 0.5 : (rows.rbegin()->first - rows.begin()->first) / 50);
    const std::vector<Results::Mean> means = results.meansAlong(curves[index], measure);
    addMeans(scatter, means, looks, countOf(curves) + index, own, frame.logarithmic);
    if (axis == Axis::Agents && measure.countsTasks() && index + 1 == countOf(curves))
      enough = sizeThatSuffices(means);
  }
  StudyChart chart = scatter.finish();
  if (enough) {
    double top = 0;
    for (const Series& series : chart.data.series) top = std::max(top, std::ranges::max(series.y));
    chart.data.series.push_back(
        {"enough", theme.muted, Shape::Disc, Series::Style::Dashed, {*enough, *enough}, {0, top}});
    chart.rows.emplace_back();
  }
  return chart;
}

StudyChart versusChart(const Results& results, int first, int second, const Measure& measure,
                       const Theme& theme) {
  const QStringList names = qtList(results.methods());
  Scatter scatter(results, theme,
                  {.title = qt(measure.name),
                   .xName = names.value(first),
                   .ifEmpty = "It takes two variants on the same samples",
                   .logarithmic = true,
                   .yName = names.value(second, " "),
                   .logarithmicX = true});
  const auto valueOf = [&](const Result& result) {
    return (result.isInvalid() ? result.number(measure.key) : result.valueOf(measure)).value_or(0);
  };
  const auto keyOf = [hasSizes = results.varies(Axis::Agents)](const Result& result) {
    return std::tuple(result.sample, hasSizes ? result.agents : std::nullopt, result.delays);
  };
  std::map<decltype(keyOf({})), int> firsts;
  for (int row = 0; row < countOf(results.all()); ++row) {
    if (results.all()[row].method == first && first != second) firsts[keyOf(results.all()[row])] = row;
  }
  std::vector<double> values;
  for (int row = 0; row < countOf(results.all()); ++row) {
    const Result& result = results.all()[row];
    const auto twin = firsts.find(keyOf(result));
    if (result.method != second || twin == firsts.end()) continue;
    const Result& other = results.all()[twin->second];
    const QPointF place(valueOf(other), valueOf(result));
    if (std::min(place.x(), place.y()) < 1e-9) continue;
    values.insert(values.end(), {place.x(), place.y()});
    const QString name =
        qt(results.titleOf(row)) + ": " + valueText(place.y()) + " against " + valueText(place.x());
    if (result.isInvalid() || other.isInvalid()) {
      scatter.addInvalid(place, result.isInvalid() ? row : twin->second, name);
    } else {
      scatter.add(0, {"both valid", theme.accent, Shape::Disc, Series::Style::Points}, place, row, name);
    }
  }
  StudyChart chart = scatter.finish();
  if (values.empty()) return chart;
  const auto [least, most] = std::ranges::minmax(values);
  chart.data.logarithmic = chart.data.logarithmicX = most > 10 * least;
  chart.data.fromZero = false;
  chart.data.wholeX = most - least >= 4;
  chart.data.series.insert(
      chart.data.series.begin(),
      {"equal", theme.muted, Shape::Disc, Series::Style::Dashed, {least, most}, {least, most}});
  chart.rows.emplace(chart.rows.begin());
  return chart;
}

StudyChart paperChart(int figure, const Results& results, const Theme& theme) {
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
