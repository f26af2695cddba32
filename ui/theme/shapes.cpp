#include "ui/theme/shapes.hpp"

#include <array>

#include <QPainter>

namespace antstick::ui {
namespace {

QPainterPath polygon(const QList<QPointF>& corners) {
  QPainterPath path;
  path.addPolygon(QPolygonF(corners));
  path.closeSubpath();
  return path;
}

/// Nested squares with rounded corners. A second one cuts a hole into the first.
QPainterPath roundedOutline(std::initializer_list<double> radii, double roundness) {
  QPainterPath path;
  for (const double r : radii)
    path.addRoundedRect(QRectF(-r, -r, 2 * r, 2 * r), r * roundness, r * roundness);
  return path;
}

QPainterPath drawOutline(Shape shape) {
  switch (shape) {
    case Shape::Disc: return roundedOutline({1}, 1);
    case Shape::Ring: return roundedOutline({1, 0.83}, 1);
    case Shape::Goal: return roundedOutline({0.95, 0.66}, 0.35);
    case Shape::Frame: return roundedOutline({1, 0.86}, 0.3);
    case Shape::Heading: return polygon({{0.78, -0.5}, {1.36, 0}, {0.78, 0.5}});
    case Shape::Barrier: return polygon({{1.16, -0.85}, {1.44, -0.85}, {1.44, 0.85}, {1.16, 0.85}});
    case Shape::Diamond: return polygon({{0, -1.15}, {1.15, 0}, {0, 1.15}, {-1.15, 0}});
    case Shape::Triangle: return polygon({{0, -1.1}, {1.1, 0.85}, {-1.1, 0.85}});
    case Shape::Cross:
      return polygon({{0, -0.4},
                      {0.6, -1},
                      {1, -0.6},
                      {0.4, 0},
                      {1, 0.6},
                      {0.6, 1},
                      {0, 0.4},
                      {-0.6, 1},
                      {-1, 0.6},
                      {-0.4, 0},
                      {-1, -0.6},
                      {-0.6, -1}});
    case Shape::Burst: {
      QList<QPointF> corners(16);
      for (int i = 0; i < corners.size(); ++i)
        corners[i] = QTransform().rotate(22.5 * i).map(QPointF(i % 2 == 0 ? 1.25 : 0.62, 0));
      return polygon(corners);
    }
    case Shape::Flag: return polygon({{-0.8, -1}, {1, -0.3}, {-0.4, 0.3}, {-0.4, 1}, {-0.8, 1}});
    case Shape::Tick:
      return polygon({{-1.1, 0.1}, {-0.7, -0.3}, {-0.3, 0.1}, {0.7, -0.95}, {1.1, -0.55}, {-0.3, 0.95}});
    case Shape::Pause:
      return polygon({{-0.8, -0.9}, {-0.2, -0.9}, {-0.2, 0.9}, {-0.8, 0.9}}) +
             polygon({{0.2, -0.9}, {0.8, -0.9}, {0.8, 0.9}, {0.2, 0.9}});
    case Shape::NoEntry: {
      QPainterPath sign = roundedOutline({1}, 1);
      sign.addRect(QRectF(-0.65, -0.2, 1.3, 0.4));
      return sign;
    }
    case Shape::Bend:
      return polygon({{-1, 1},
                      {-1, -0.6},
                      {0.2, -0.6},
                      {0.2, -1.1},
                      {1.1, -0.3},
                      {0.2, 0.5},
                      {0.2, 0},
                      {-0.4, 0},
                      {-0.4, 1}});
    case Shape::Square: return roundedOutline({0.85}, 0.15);
    case Shape::Hourglass:
      return polygon({{-0.85, -0.95}, {0.85, -0.95}, {0.16, 0}, {0.85, 0.95}, {-0.85, 0.95}, {-0.16, 0}});
  }
  return {};
}

}  // namespace

Shape shapeOf(EventKind kind) {
  constexpr Per<EventKind, Shape> kShapes{
      {Shape::Diamond, Shape::Triangle, Shape::Cross, Shape::Square, Shape::Hourglass, Shape::Burst,
       Shape::Flag, Shape::Tick, Shape::Hourglass, Shape::Pause, Shape::NoEntry, Shape::Bend, Shape::Triangle,
       Shape::Bend, Shape::Square, Shape::Flag, Shape::Diamond}};
  return kShapes[kind];
}

const QPainterPath& outlineOf(Shape shape) {
  // Per thread, because Qt caches inside a path while it paints, and exports paint on a worker.
  static thread_local std::array<QPainterPath, ordinal(Shape::Hourglass) + 1> outlines;
  QPainterPath& outline = outlines[ordinal(shape)];
  if (outline.isEmpty()) outline = drawOutline(shape);
  return outline;
}

void paintShape(QPainter& painter, Shape shape, QPointF centre, double radius, const QColor& colour,
                int octant) {
  const QTransform placement =
      QTransform::fromTranslate(centre.x(), centre.y()).rotate(45.0 * octant).scale(radius, radius);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.fillPath(placement.map(outlineOf(shape)), colour);
}

QIcon shapeIcon(Shape shape, const QColor& colour) {
  QPixmap pixmap(64, 64);
  pixmap.fill(Qt::transparent);
  QPainter painter(&pixmap);
  paintShape(painter, shape, {32, 32}, 22, colour);
  return pixmap;
}

void paintChevron(QPainter& painter, QPointF middle, QPointF ahead, const QColor& colour) {
  const QPointF aside(-ahead.y(), ahead.x());
  painter.setPen(QPen(colour, std::max(1.0, std::hypot(ahead.x(), ahead.y()) * 0.4), Qt::SolidLine,
                      Qt::FlatCap, Qt::MiterJoin));
  const std::array points{middle - ahead * 0.5 + aside, middle + ahead * 0.5, middle - ahead * 0.5 - aside};
  painter.drawPolyline(points.data(), 3);
}

}  // namespace antstick::ui
