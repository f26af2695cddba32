#pragma once

#include <optional>
#include <vector>

#include <QColor>
#include <QList>
#include <QStringList>

#include "ui/theme/shapes.hpp"

namespace antstick::ui {

struct Series {
  enum class Style : std::uint8_t { Line, Area, Dashed, Bars, Points, LinkedPoints };

  QString name;
  QColor colour;
  Shape shape = Shape::Disc;
  Style style = Style::Line;
  /// Rising.
  QList<double> x;
  QList<double> y;
  /// The kind of event that a click on this series leads to.
  std::optional<EventKind> event;
  /// Whether it is of run B. The legend puts its value beside that of its namesake in A.
  bool ofRival = false;
  /// If any, a name for each point, which shows under the pointer.
  QStringList names;
  /// For means: the ends of each one's interval, and the count behind each.
  QList<double> low;
  QList<double> high;
  int count = 0;
  /// Small, and left out of the legend. They are spread out, and `places` has their true x.
  bool isFaint = false;
  QList<double> places;

  void add(double atX, double value) {
    x.append(atX);
    y.append(value);
  }
  /// The index of the point whose x is nearest. There must be one.
  qsizetype nearest(double atX) const {
    const qsizetype above = std::min(std::ranges::lower_bound(x, atX) - x.begin(), x.size() - 1);
    return above > 0 && atX - x[above - 1] < x[above] - atX ? above - 1 : above;
  }
};

/// What a chart shows, apart from how it is drawn.
struct ChartData {
  QString title;
  std::vector<Series> series;
  /// What x counts, as in "step 42".
  QString xName = "step";
  /// If any, x is an index into these names.
  QStringList categories;
  QString ifEmpty = "No data";
  bool wholeX = true;
  bool logarithmic = false;
  bool fromZero = true;
  /// If set, both axes carry their names, and the chart is one of named points.
  QString yName;
  bool logarithmicX = false;
  /// What the chart shows, in sentences for an exported picture.
  QString caption;
};

}  // namespace antstick::ui
