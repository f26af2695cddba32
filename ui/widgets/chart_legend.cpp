#include "ui/widgets/chart_legend.hpp"

#include <cmath>

#include <QRegularExpression>

#include "solver/model/words.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

QString valueText(double value) {
  // The user's own values can be of any size.
  if (const double size = std::abs(value); size >= 1e15 || (size > 0 && size < 1e-3))
    return qt(rounded(value, 3));
  if (value == std::round(value) || std::abs(value) >= 10'000) return qt(grouped(std::llround(value)));
  return qt(decimal(value, std::abs(value) < 1 ? 3 : 1));
}

namespace {

/// A fraction or a negative number may take more room than the highest one.
QString widestTextOf(const QList<double>& values) {
  QString widest = valueText(std::ranges::max(values));
  const auto consider = [&](double value) {
    if (const QString text = valueText(value); text.size() > widest.size()) widest = text;
  };
  consider(std::ranges::min(values));
  for (qsizetype index = 0; index < values.size(); index += 1 + values.size() / 50) consider(values[index]);
  return widest.replace(QRegularExpression("\\d"), "0");
}

}  // namespace

ChartLegend::ChartLegend(const ChartData& chart, const QFontMetrics& metrics, int width) {
  constexpr int kMostLines = 2;
  QStringList widest;
  for (int index = 0; index < countOf(chart.series); ++index) {
    const Series& series = chart.series[index];
    if (chart.yName.isEmpty()) widest.append(widestTextOf(series.y));
    if (series.isFaint) continue;
    if (const auto twin = std::ranges::find(items_, series.name, &Item::name);
        series.ofRival && twin != items_.end()) {
      twin->series.push_back(index);
    } else {
      items_.push_back({series.name + (series.ofRival ? " in B" : "") +
                            (series.count > 0 ? QString(" (n = %1)").arg(series.count) : ""),
                        series.colour,
                        series.shape,
                        series.style == Series::Style::Dashed,
                        {index}});
    }
  }
  arrange(widest, metrics, width);
  if (lines() <= kMostLines) return;
  showsValues_ = false;
  arrange(widest, metrics, width);
}

void ChartLegend::arrange(const QStringList& widest, const QFontMetrics& metrics, int width) {
  const QStringList longest = texts(widest);
  int line = 0;
  int x = 0;
  for (int index = 0; index < countOf(items_); ++index) {
    const int needed = metrics.height() * 4 / 5 + metrics.horizontalAdvance(longest[index]);
    if (x > 0 && x + needed > width) {
      ++line;
      x = 0;
    }
    items_[index].line = line;
    items_[index].x = std::exchange(x, x + needed + 8);
  }
}

QStringList ChartLegend::texts(const QStringList& values) const {
  QStringList all;
  for (const Item& item : items_) {
    QStringList own;
    for (const int series : item.series) {
      if (showsValues_ && !values.value(series).isEmpty()) own.append(values[series]);
    }
    all.append((item.name + " " + own.join(" | ")).trimmed());
  }
  return all;
}

void ChartLegend::paint(QPainter& painter, QPoint corner, const QStringList& values,
                        const QColor& ink) const {
  const double height = painter.fontMetrics().height();
  const QStringList written = texts(values);
  painter.setPen(ink);
  for (int index = 0; index < countOf(items_); ++index) {
    const Item& item = items_[index];
    const QPointF left = corner + QPointF(item.x, (item.line + 0.5) * height);
    if (item.dashed) {
      for (const double offset : {0.0, 0.38})
        painter.fillRect(QRectF(left.x() + height * offset, left.y() - 1, height * 0.26, 2), item.colour);
    } else {
      paintShape(painter, item.shape, left + QPointF(height * 0.28, 0), height * 0.26, item.colour);
    }
    painter.drawText(QRectF(left.x() + height * 0.78, left.y() - height / 2, 1000, height), Qt::AlignVCenter,
                     written[index]);
  }
}

}  // namespace antstick::ui
