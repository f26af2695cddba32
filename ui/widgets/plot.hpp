#pragma once

#include <QWidget>

#include "ui/widgets/chart_data.hpp"

class QCustomPlot;

namespace antstick::ui {

/// The axes and curves of a chart. The only class that knows QCustomPlot, whose header is slow to compile.
class Plot : public QWidget {
  Q_OBJECT

 public:
  Plot();

  void show(const ChartData& chart, const Theme& theme);
  /// Draws the time cursor, and veils what lies beyond it.
  void setCursorAt(std::optional<double> x);
  QPointF pixelOf(double x, double y) const;
  double xAt(double pixel) const;
  /// Draws the whole run's curves into `area` of another device, after `first` has drawn there.
  void paintOn(QPaintDevice& device, const QRect& area, const std::function<void(QPainter&)>& first);

 signals:
  void hovered(std::optional<QPointF> pixel);
  /// A click, or a drag when `dragging`.
  void picked(QPointF pixel, bool dragging);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  class Canvas;
  Canvas* canvas_;
};

}  // namespace antstick::ui
