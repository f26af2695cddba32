#include "ui/theme/shapes.hpp"

#include <array>

#include <QJsonArray>
#include <QJsonObject>
#include <QPainter>

#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

/// An entry is the name of another, or a list of parts that cut holes into each other. A part lists corners,
/// or else the radius and the roundness of a square.
QJsonValue shapeEntry(std::string_view name) {
  static const QJsonObject kShapes = themeFile("shapes");
  return kShapes[qt(name)];
}

QPainterPath drawOutline(Shape shape) {
  QPainterPath path;
  for (const auto& entry : shapeEntry(nameOf(shape)).toArray()) {
    const QJsonArray part = entry.toArray();
    QPolygonF corners;
    for (qsizetype index = 0; index < part.size(); index += 2)
      corners.append({part[index].toDouble(), part[index + 1].toDouble()});
    if (const auto [r, roundness] = std::pair(corners[0].x(), corners[0].y()); corners.size() == 1) {
      path.addRoundedRect(QRectF(-r, -r, 2 * r, 2 * r), r * roundness, r * roundness);
    } else {
      path.addPolygon(corners);
      path.closeSubpath();
    }
  }
  return path;
}

}  // namespace

Shape shapeNamed(std::string_view name) {
  return named<Shape>(shapeEntry(name).toString(qt(name)).toStdString()).value();
}

Shape shapeOf(EventKind kind) {
  static const auto kShapes = [] {
    Per<EventKind, Shape> shapes;
    for (const EventKind each : valuesOf<EventKind>()) shapes[each] = shapeNamed(nameOf(markOf(each)));
    return shapes;
  }();
  return kShapes[kind];
}

const QPainterPath& outlineOf(Shape shape) {
  // Per thread, because Qt caches inside a path while it paints, and exports paint on a worker.
  static thread_local Per<Shape, QPainterPath> outlines;
  QPainterPath& outline = outlines[shape];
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

void setTypeSize(QPainter& painter, int pixels, std::optional<QFont::Weight> weight) {
  QFont font = painter.font();
  font.setPixelSize(pixels);
  if (weight) font.setWeight(*weight);
  painter.setFont(font);
}

void paintChevron(QPainter& painter, QPointF middle, QPointF ahead, const QColor& colour) {
  const QPointF aside(-ahead.y(), ahead.x());
  painter.setPen(QPen(colour, std::max(1.0, std::hypot(ahead.x(), ahead.y()) * 0.4), Qt::SolidLine,
                      Qt::FlatCap, Qt::MiterJoin));
  const std::array points{middle - ahead * 0.5 + aside, middle + ahead * 0.5, middle - ahead * 0.5 - aside};
  painter.drawPolyline(points.data(), 3);
}

}  // namespace antstick::ui
