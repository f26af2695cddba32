#include "ui/lessons/bar_view.hpp"

#include <QPainter>

#include "ui/widgets/chart_legend.hpp"

namespace antstick::ui {

void BarView::setBars(std::vector<Bar> bars) {
  bars_ = std::move(bars);
  QStringList readings;
  for (const Bar& bar : bars_) readings.append(bar.label + " " + valueText(bar.value));
  setAccessibleName(readings.join(", "));
  setVisible(!bars_.empty());
  updateGeometry();
  update();
}

void BarView::paintEvent(QPaintEvent* /*event*/) {
  int left = 0;
  double most = 1;
  for (const Bar& bar : bars_) {
    left = std::max(left, fontMetrics().horizontalAdvance(bar.label) + 10);
    most = std::max(most, bar.value);
  }
  const int room = width() - left - fontMetrics().horizontalAdvance(" 0,000.0");
  QPainter painter(this);
  QRectF row(0, 0, width(), rowHeight());
  for (const Bar& bar : bars_) {
    const double length = std::max(1.0, room * bar.value / most);
    painter.drawText(row, Qt::AlignVCenter, bar.label);
    painter.fillRect(QRectF(left, row.top() + row.height() * 0.2, length, row.height() * 0.6), bar.colour);
    painter.drawText(row.adjusted(left + length + 6, 0, 0, 0), Qt::AlignVCenter, valueText(bar.value));
    row.translate(0, row.height());
  }
}

}  // namespace antstick::ui
