#pragma once

#include <optional>

#include <QFont>
#include <QIcon>
#include <QPainterPath>

#include "ui/theme/theme.hpp"

namespace antstick::ui {

/// The marks that the map, timeline, charts and tables share.
enum class Shape : std::uint8_t {
  Disc,
  Ring,
  Goal,
  Frame,  ///< A goal from close by, wide enough for an agent to stand in.

  Heading,  ///< Points right, from just outside a disc.
  Barrier,  ///< Stands to the right of a disc.
  Diamond,
  Triangle,
  Cross,
  Square,
  Burst,
  Flag,
  Tick,
  Pause,
  NoEntry,
  Bend,

  Hourglass,
};

/// By its name in resources/themes/shapes.json, which a kind of event has too.
Shape shapeNamed(std::string_view name);
Shape shapeOf(EventKind kind);

/// An outline around the origin, with a radius of about 1.
const QPainterPath& outlineOf(Shape shape);

/// `octant` turns the shape clockwise by that many eighths.
void paintShape(QPainter& painter, Shape shape, QPointF centre, double radius, const QColor& colour,
                int octant = 0);

QIcon shapeIcon(Shape shape, const QColor& colour);

/// Gives the painter's font this size, and this weight if there is one.
void setTypeSize(QPainter& painter, int pixels, std::optional<QFont::Weight> weight = {});

/// The mark of a one-way move. `ahead` is its direction and its half width.
void paintChevron(QPainter& painter, QPointF middle, QPointF ahead, const QColor& colour);

}  // namespace antstick::ui

template <>
inline constexpr auto antstick::kNames<antstick::ui::Shape> =
    nameList("disc", "ring", "goal", "frame", "heading", "barrier", "diamond", "triangle", "cross", "square",
             "burst", "flag", "tick", "pause", "no_entry", "bend", "hourglass");
