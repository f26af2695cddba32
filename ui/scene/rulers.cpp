#include "ui/scene/rulers.hpp"

#include "solver/model/roadmap.hpp"
#include "ui/scene/ticks.hpp"
#include "ui/strings.hpp"
#include "ui/theme/shapes.hpp"
#include "ui/viewing/ground.hpp"
#include "ui/viewing/viewpoint.hpp"

namespace antstick::ui {

namespace {

void paintScaleBar(QPainter& painter, const Camera& camera, const Roadmap& roadmap, const Theme& theme) {
  constexpr double kMostPixels = 110;
  if (roadmap.network().isLaidOut) return;
  const double pixelsPerUnit = camera.scale * roadmap.frame().scale;
  const double power = std::pow(10, std::floor(std::log10(kMostPixels / pixelsPerUnit)));
  const double room = kMostPixels / pixelsPerUnit / power;
  const double length = power * (room >= 5 ? 5 : room >= 2 ? 2 : 1);
  const QString text = qt(roadmap.network().inWords(length));
  painter.save();
  setTypeSize(painter, 10);
  const QRectF bar(8, 7, length * pixelsPerUnit, 4);
  painter.fillRect(QRectF(0, 0, bar.right() + painter.fontMetrics().horizontalAdvance(text) + 12,
                          Viewpoint::kRulers.height() + 1),
                   faded(theme.canvas, 0.88));
  painter.setPen(theme.muted);
  painter.drawPolyline(QPolygonF({bar.topLeft(), bar.bottomLeft(), bar.bottomRight(), bar.topRight()}));
  painter.drawText(bar.bottomRight() + QPointF(5, 1), text);
  painter.restore();
}

}  // namespace

std::array<QRectF, 2> rulerStrips(const Camera& camera, QSize mapSize) {
  const QRectF map = camera.toScreen(QRectF(camera.visiblePartOf(mapSize)));
  const QSizeF size = Viewpoint::kRulers;
  const QPointF corner(std::max(size.width(), map.left()), std::max(size.height(), map.top()));
  const QRectF top(corner.x(), corner.y() - size.height(), map.right() - corner.x(), size.height());
  const QRectF left(corner.x() - size.width(), top.top(), size.width(), map.bottom() - top.top());
  return {top, left};
}

void paintRulers(QPainter& painter, const Camera& camera, const Map& shown, const Theme& theme) {
  if (shown.isRoadmap()) {
    paintScaleBar(painter, camera, *shown.roadmap(), theme);
    return;
  }
  const QSize mapSize = Ground(shown).bounds().size().toSize();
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
