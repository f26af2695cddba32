#include "ui/state/ground.hpp"

#include <array>
#include <map>

#include <QPainterPath>

#include "ui/theme/images.hpp"

namespace antstick::ui {
namespace {

void paintGridLines(QPainter& painter, const QRect& cells, const Camera& camera, const Theme& theme) {
  if (camera.scale < 10) return;
  const QRectF area = camera.toScreen(QRectF(cells));
  const QColor& line = theme.gridLine;
  const double hair = 1 / painter.device()->devicePixelRatioF();
  for (int x = 1; x < cells.width(); ++x)
    painter.fillRect(QRectF(area.left() + x * camera.scale, area.top(), hair, area.height()), line);
  for (int y = 1; y < cells.height(); ++y)
    painter.fillRect(QRectF(area.left(), area.top() + y * camera.scale, area.width(), hair), line);
}

/// One rectangle for each run of equal cells in a row, where their colour is `wanted`.
void paintRuns(QPainter& painter, const QImage& terrain, const QRect& cells, const Camera& camera,
               const auto& wanted) {
  // A vector viewer leaves seams between rectangles that touch, but none within one path.
  const bool vector = painter.device()->devType() != QInternal::Image;
  std::map<QRgb, QPainterPath> paths;
  for (int y = cells.top(); y <= cells.bottom(); ++y) {
    const auto* row = reinterpret_cast<const QRgb*>(terrain.constScanLine(y));
    for (int x = cells.left(), end = x; x <= cells.right(); x = end) {
      while (end <= cells.right() && row[end] == row[x]) ++end;
      if (!wanted(row[x])) continue;
      const QRectF run = camera.toScreen(QRectF(x, y, end - x, 1));
      vector ? paths[row[x]].addRect(run) : painter.fillRect(run, QColor(row[x]));
    }
  }
  for (const auto& [colour, path] : paths) painter.fillPath(path, QColor(colour));
}

}  // namespace

QImage terrainImage(const Grid& grid, const Theme& theme) {
  std::array<QRgb, kHeaviest + 1> colours{theme.wall.rgb()};
  for (int weight = 1; weight <= kHeaviest; ++weight) {
    colours[weight] = mixed(theme.floor, theme.heavy, weight == 1 ? 0 : 0.1 + 0.1 * weight).rgb();
  }
  QImage image = newImage({grid.width(), grid.height()});
  for (int y = 0; y < grid.height(); ++y) {
    auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
    for (int x = 0; x < grid.width(); ++x) row[x] = colours[grid.weight({x, y})];
  }
  return image;
}

QRect visibleCells(const Camera& camera, QSize mapSize) {
  return camera.visibleArea().toAlignedRect() & QRect({0, 0}, mapSize);
}

void paintTerrain(QPainter& painter, const QImage& terrain, const Camera& camera, const Theme& theme) {
  painter.setRenderHint(QPainter::Antialiasing, false);
  painter.fillRect(QRectF({0, 0}, camera.viewport), theme.canvas);
  const QRect cells = visibleCells(camera, terrain.size());
  if (cells.isEmpty()) return;
  const QRectF area = camera.toScreen(QRectF(cells));
  if (camera.scale < 10 && painter.device()->devType() == QInternal::Image) {
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          camera.scale * painter.device()->devicePixelRatioF() < 2);
    painter.drawImage(area, terrain, cells);
    return;
  }
  // Walls go on last and cover the grid lines, so they read as solid blocks.
  const QRgb wall = theme.wall.rgb();
  painter.fillRect(area, theme.floor);
  paintRuns(painter, terrain, cells, camera,
            [&](QRgb colour) { return colour != wall && colour != theme.floor.rgb(); });
  paintGridLines(painter, cells, camera, theme);
  paintRuns(painter, terrain, cells, camera, [&](QRgb colour) { return colour == wall; });
}

}  // namespace antstick::ui
