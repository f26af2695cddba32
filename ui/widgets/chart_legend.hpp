#pragma once

#include <QPainter>

#include "ui/widgets/chart_data.hpp"

namespace antstick::ui {

/// The lines under a chart's title, which name each series and give its value. Names never give way: the
/// legend wraps, and then drops the values.
class ChartLegend {
 public:
  ChartLegend() = default;
  ChartLegend(const ChartData& chart, const QFontMetrics& metrics, int width);

  int lines() const { return items_.empty() ? 1 : items_.back().line + 1; }
  /// What is written beside each mark, given a value for each series.
  QStringList texts(const QStringList& values) const;
  void paint(QPainter& painter, QPoint corner, const QStringList& values, const QColor& ink) const;

 private:
  struct Item {
    QString name;
    QColor colour;
    Shape shape;
    bool dashed;
    /// The series of run A, of run B, or of both.
    std::vector<int> series;
    int line = 0;
    int x = 0;
  };

  void arrange(const QStringList& widest, const QFontMetrics& metrics, int width);

  std::vector<Item> items_;
  bool showsValues_ = true;
};

/// A value as a chart writes it.
QString valueText(double value);

}  // namespace antstick::ui
