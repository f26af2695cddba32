#include "ui/scene/arrow.hpp"

#include <cmath>

#include <QPainterPath>

namespace antstick::ui {

QPointF unitOf(QPointF vector) {
  const double length = std::hypot(vector.x(), vector.y());
  return length > 0 ? vector / length : QPointF();
}

void paintArrow(QPainter& painter, const Arc& arc, double width, const QColor& colour) {
  const QPointF along = unitOf(arc.to - arc.control) * (width * 2 + 3);
  const QPointF across = QPointF(along.y(), -along.x()) * 0.6;
  const QPointF neck = arc.to - along;
  QPainterPath shaft(arc.from);
  shaft.quadTo(arc.control - along / 2, neck + along * 0.1);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.strokePath(shaft, QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  painter.drawConvexPolygon(QPolygonF({arc.to, neck + across, neck - across}));
}

}  // namespace antstick::ui
