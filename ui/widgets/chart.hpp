#pragma once

#include <map>

#include <QWidget>

#include "ui/viewing/appearance.hpp"
#include "ui/widgets/chart_legend.hpp"
#include "ui/widgets/plot.hpp"

namespace antstick::ui {

/// A plot under its title and a legend, which gives each series' value at the pointer, or else at the cursor.
class Chart : public QWidget {
  Q_OBJECT

 public:
  Chart(const QString& id, const Appearance& appearance);

  void setData(ChartData chart);
  const ChartData& data() const { return data_; }
  const Plot& plot() const { return *plot_; }
  void setCursorAt(double x);
  /// Draws the chart at any size on another device, without the cursor.
  void paintOn(QPaintDevice& device, QSize size);
  /// One that suits it in a picture of that width.
  int heightFor(int room) const;
  /// A row for each point.
  std::string asCsv() const;
  /// Its title, and in a chart of named points both axes and the caption.
  QStringList titles() const;
  /// One of those. It holds for as long as the data brings the text that it replaces.
  void retitle(int index, const QString& text);
  /// The values that the legend shows now, one per series.
  QStringList readings() const;
  /// The name of the point under the pointer, if any.
  const QString& pointed() const { return pointed_; }
  QStringList legendTexts() const { return legend_.texts(readings()); }

 signals:
  /// A click near point `index` of a series. It snaps to a peak that is only a few pixels away.
  void pointClicked(int series, qsizetype index);
  void dragged(double x);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void resizeEvent(QResizeEvent* /*event*/) override { arrangeLegend(); }

 private:
  int headerHeight(const ChartLegend& legend) const {
    return (legend.lines() + 1) * fontMetrics().height() + 8;
  }
  QRect header() const { return {0, 0, width(), headerHeight(legend_)}; }
  ChartLegend legendFor(int room) const { return {data_, fontMetrics(), room - 14}; }
  QRect captionFor(int room) const;
  void applyTitles();
  void arrangeLegend();
  std::optional<std::pair<int, qsizetype>> namedPointAt(QPointF pixel) const;
  void pick(QPointF pixel);
  void paintHeader(QPainter& painter, int room, const ChartLegend& legend, const QStringList& values) const;

  const Appearance& appearance_;
  Plot* plot_;
  ChartData data_;
  /// As the data has them, and what the user has put in the place of any, by position and text.
  QStringList givenTitles_;
  std::map<std::pair<int, QString>, QString> ownTitles_;
  ChartLegend legend_;
  std::optional<double> cursor_;
  std::optional<double> pointer_;
  QString pointed_;
};

}  // namespace antstick::ui
