#pragma once

#include <QPainter>

namespace antstick::ui {

/// The same direction at length 1, or zero.
QPointF unitOf(QPointF vector);

/// A quadratic curve.
struct Arc {
  QPointF from;
  QPointF control;
  QPointF to;

  static Arc straight(QPointF from, QPointF to) { return {from, (from + to) / 2, to}; }
  QPointF at(double t) const { return from * (1 - t) * (1 - t) + control * 2 * t * (1 - t) + to * t * t; }
};

void paintArrow(QPainter& painter, const Arc& arc, double width, const QColor& colour);

}  // namespace antstick::ui
