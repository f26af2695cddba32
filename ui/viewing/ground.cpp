#include "ui/viewing/ground.hpp"

#include <map>
#include <numbers>

#include <QPainter>
#include <QPainterPath>

#include "solver/model/counterpart.hpp"
#include "solver/model/roadmap.hpp"
#include "ui/theme/images.hpp"
#include "ui/theme/shapes.hpp"
#include "ui/viewing/road_painter.hpp"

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

void paintArrows(QPainter& painter, const Grid& grid, const QRect& cells, const Camera& camera,
                 const Theme& theme) {
  if (!grid.mayHaveArrows()) return;
  painter.setRenderHint(QPainter::Antialiasing);
  for (int y = cells.top(); y <= cells.bottom(); ++y) {
    for (int x = cells.left(); x <= cells.right(); ++x) {
      if (const std::optional<Heading> arrow = grid.arrow({x, y})) {
        const Cell way = aheadOf({0, 0}, *arrow);
        paintChevron(painter, camera.toScreen(QPointF(x + 0.5, y + 0.5)),
                     QPointF(way.x, way.y) * camera.scale * 0.2, mixed(theme.wall, theme.muted, 0.55));
      }
    }
  }
  painter.setRenderHint(QPainter::Antialiasing, false);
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

Camera Ground::cameraOn(const Map& other) const {
  if (!map_.isRoadmap() || !other.isRoadmap() || map_.roadmap() == other.roadmap()) return camera_;
  if (!haveOneLayout(map_, other)) {
    const QPointF own(map_.extent().x, map_.extent().y);
    const QPointF there(other.extent().x, other.extent().y);
    const double ratio = std::max(there.x() / own.x(), there.y() / own.y());
    return {there / 2 + (camera_.centre - own / 2) * ratio, camera_.scale / ratio, camera_.viewport};
  }
  const Position centre = counterpartOf(Position{camera_.centre.x(), camera_.centre.y()}, map_, other);
  const double scale = camera_.scale * map_.roadmap()->frame().scale / other.roadmap()->frame().scale;
  return {{centre.x, centre.y}, scale, camera_.viewport};
}

QRectF Ground::areaOf(Region region) const {
  if (region.first != region.last)
    return camera_.toScreen(QRectF(region.first.x, region.first.y, region.width(), region.height()));
  return camera_.toScreen(QRectF(pointOf(region.first) - QPointF(0.5, 0.5), QSizeF(1, 1)));
}

Position Ground::positionAt(QPointF pixel) const {
  const QPointF point = camera_.toMap(pixel);
  return {point.x(), point.y()};
}

Cell Ground::placeAt(QPointF pixel) const { return map_.placeUnder(positionAt(pixel), reach()); }

Cell Ground::nearestPlace(QPointF pixel) const {
  return map_.isRoadmap() ? map_.placeUnder(positionAt(pixel), std::numeric_limits<double>::max())
                          : regionBetween(pixel, pixel).first;
}

std::optional<int> Ground::edgeAt(QPointF pixel) const {
  const Roadmap* roadmap = map_.roadmap();
  const Position point = positionAt(pixel);
  std::optional<int> nearest;
  double least = reach() * 0.7;
  const auto measure = [&](int edge, Position from, Position to) {
    const double span = std::max(1e-9, distanceBetween(from, to));
    const double share =
        ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / span / span;
    if (const double distance = distanceBetween(point, pointBetween(from, to, std::clamp(share, 0.0, 1.0)));
        distance < least)
      std::tie(least, nearest) = std::pair(distance, edge);
  };
  for (int index = 0; roadmap != nullptr && index < countOf(roadmap->network().edges); ++index) {
    const Network::Edge& edge = roadmap->network().edges[index];
    if (edge.bends.empty()) {
      measure(index, roadmap->positionOf(edge.from), roadmap->positionOf(edge.to));
      continue;
    }
    const std::vector<Position> curve = roadmap->curveOf(index);
    for (std::size_t i = 1; i < curve.size(); ++i) measure(index, curve[i - 1], curve[i]);
  }
  return nearest;
}

bool Ground::isCurved(Cell from, Cell to) const {
  if (!map_.isRoadmap() || camera_.scale < 8 || !map_.areNeighbours(from, to)) return false;
  return !map_.roadmap()
              ->network()
              .edges[map_.roadmap()->link(map_.indexOf(from), map_.indexOf(to))->edge]
              .bends.empty();
}

int Ground::octantOf(Cell from, Cell to) const {
  if (map_.isRoadmap()) return (8 - qRound(QLineF(pointOf(from), pointOf(to)).angle() / 45) % 8) % 8;
  constexpr std::array kOctants{5, 6, 7, 4, 0, 0, 3, 2, 1};
  const QPoint way = (pointOf(to) - pointOf(from)).toPoint();
  return kOctants[(std::clamp(way.y(), -1, 1) + 1) * 3 + std::clamp(way.x(), -1, 1) + 1];
}

QImage Ground::picture(const Theme& theme) const {
  const Grid& grid = map_.grid();
  std::array<QRgb, kHeaviest + 1> colours{theme.wall.rgb()};
  for (int weight = 1; weight < countOf(colours); ++weight) {
    colours[weight] = mixed(theme.floor, theme.heavy, weight == 1 ? 0 : 0.1 + 0.1 * weight).rgb();
  }
  if (map_.isRoadmap()) colours[1] = roadColour(theme).rgb();
  QImage image = newImage({grid.width(), grid.height()});
  for (int y = 0; y < grid.height(); ++y) {
    auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
    for (int x = 0; x < grid.width(); ++x) row[x] = colours[grid.weight({x, y})];
    for (int x = 0; grid.mayHaveArrows() && x < grid.width(); ++x) {
      if (grid.arrow({x, y})) row[x] = mixed(theme.floor, theme.wall, 0.25).rgb();
    }
  }
  return image;
}

std::span<QRgb> Ground::pixelsFor(QImage& picture, std::size_t values) const {
  if (picture.size() != QSize(map_.grid().width(), map_.grid().height()) || picture.depth() != 32 ||
      std::cmp_not_equal(values, map_.placeCount())) {
    qWarning("A tint was made for another map, and is left out");
    return {};
  }
  auto* pixels = reinterpret_cast<QRgb*>(picture.bits());
  if (pixels == nullptr) throw std::bad_alloc();
  return {pixels, values};
}

std::vector<float> Ground::spread(const Field& field, int reach) const {
  const Grid& grid = map_.grid();
  if (countOf(field) != grid.cellCount()) return {};
  std::vector<float> values(field.begin(), field.end());
  const float decay = std::pow(0.02F, 1.0F / static_cast<float>(std::max(1, reach)));
  const float diagonalDecay = std::pow(decay, std::numbers::sqrt2_v<float>);
  // One sweep down the map and one up it, each taking from the neighbours that it has passed.
  for (const int way : {1, -1}) {
    for (int count = 0; count < grid.cellCount(); ++count) {
      const int index = way > 0 ? count : grid.cellCount() - 1 - count;
      const Cell cell = grid.cellAt(index);
      for (const Cell offset : {Cell(-way, 0), Cell(-1, -way), Cell(0, -way), Cell(1, -way)}) {
        const Cell from(cell.x + offset.x, cell.y + offset.y);
        if (grid.contains(from))
          values[index] = std::max(
              values[index], values[grid.indexOf(from)] * (isDiagonal(from, cell) ? diagonalDecay : decay));
      }
    }
  }
  const float faintest = std::min(1.0F, 0.01F * static_cast<float>(std::ranges::max(field)));
  for (int index = 0; index < grid.cellCount(); ++index) {
    if (values[index] <= 0 || values[index] < faintest || !grid.isFree(grid.cellAt(index)))
      values[index] = kNoValue;
  }
  return values;
}

void Ground::paint(QPainter& painter, const QImage& picture, const Theme& theme) const {
  painter.setRenderHint(QPainter::Antialiasing, false);
  if (map_.isRoadmap() && picture.size() == QSize(map_.grid().width(), map_.grid().height())) {
    paintRoadmap(painter, *map_.roadmap(), camera_,
                 std::span(reinterpret_cast<const QRgb*>(picture.constBits()), map_.roadmap()->placeCount()),
                 theme);
    return;
  }
  painter.fillRect(QRectF({0, 0}, camera_.viewport), theme.canvas);
  const QRect cells = camera_.visiblePartOf(picture.size());
  if (cells.isEmpty()) return;
  const QRectF area = camera_.toScreen(QRectF(cells));
  if (camera_.scale < 10 && painter.device()->devType() == QInternal::Image) {
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          camera_.scale * painter.device()->devicePixelRatioF() < 2);
    painter.drawImage(area, picture, cells);
    return;
  }
  // Walls go on last and cover the grid lines, so they read as solid blocks.
  const QRgb wall = theme.wall.rgb();
  painter.fillRect(area, theme.floor);
  paintRuns(painter, picture, cells, camera_,
            [&](QRgb colour) { return colour != wall && colour != theme.floor.rgb(); });
  paintGridLines(painter, cells, camera_, theme);
  paintRuns(painter, picture, cells, camera_, [&](QRgb colour) { return colour == wall; });
  paintArrows(painter, map_.grid(), cells, camera_, theme);
}

}  // namespace antstick::ui
