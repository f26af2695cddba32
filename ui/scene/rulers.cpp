#include "ui/scene/rulers.hpp"

#include "ui/scene/ticks.hpp"
#include "ui/viewing/ground.hpp"
#include "ui/viewing/viewpoint.hpp"

namespace antstick::ui {

std::array<QRectF, 2> rulerStrips(const Camera& camera, QSize mapSize) {
  const QRectF map = camera.toScreen(QRectF(camera.visiblePartOf(mapSize)));
  const QSizeF size = Viewpoint::kRulers;
  const QPointF corner(std::max(size.width(), map.left()), std::max(size.height(), map.top()));
  const QRectF top(corner.x(), corner.y() - size.height(), map.right() - corner.x(), size.height());
  const QRectF left(corner.x() - size.width(), top.top(), size.width(), map.bottom() - top.top());
  return {top, left};
}

void paintRulers(QPainter& painter, const Camera& camera, QSize mapSize, const Theme& theme) {
  const QRect cells = camera.visiblePartOf(mapSize);
  if (cells.isEmpty()) return;
  const auto [top, left] = rulerStrips(camera, mapSize);
  const QPointF corner = top.bottomLeft();
  painter.save();
  // Beside the map they need no backing, which would cut the arrows that reach out there.
  if (top.top() <= 0) painter.fillRect(top, faded(theme.canvas, 0.88));
  if (left.left() <= 0) painter.fillRect(left, faded(theme.canvas, 0.88));
  QFont font = painter.font();
  font.setPixelSize(10);
  painter.setFont(font);
  painter.setPen(theme.muted);
  const QFontMetricsF metrics(font);
  const int every = tickEvery(camera.scale, 40);
  for (int x = cells.left() / every * every; x <= cells.right(); x += every) {
    const double middle = camera.toScreen(QPointF(x + 0.5, 0)).x();
    const QString number = QString::number(x);
    if (middle >= corner.x())
      painter.drawText(QPointF(middle - metrics.horizontalAdvance(number) / 2, top.bottom() - 3), number);
  }
  for (int y = cells.top() / every * every; y <= cells.bottom(); y += every) {
    const double middle = camera.toScreen(QPointF(0, y + 0.5)).y();
    const QString number = QString::number(y);
    if (middle >= corner.y())
      painter.drawText(QPointF(std::max(0.0, left.right() - 3 - metrics.horizontalAdvance(number)),
                               middle + metrics.capHeight() / 2),
                       number);
  }
  painter.restore();
}

}  // namespace antstick::ui
