#pragma once

#include <QRectF>

namespace antstick::ui {

/// Maps between map units and the pixels of a view.
struct Camera {
  static constexpr double kLargestScale = 160;

  QPointF centre;
  /// Pixels per cell.
  double scale = 1;
  QSizeF viewport{1, 1};

  QPointF toScreen(QPointF point) const {
    return (point - centre) * scale + QPointF(viewport.width(), viewport.height()) / 2;
  }

  QRectF toScreen(const QRectF& area) const { return {toScreen(area.topLeft()), area.size() * scale}; }
  QPointF toMap(QPointF pixel) const {
    return (pixel - QPointF(viewport.width(), viewport.height()) / 2) / scale + centre;
  }

  /// Whether a mark about as large as a cell would show there.
  bool sees(QPointF pixel) const {
    const double margin = scale + 8;
    return pixel.x() > -margin && pixel.y() > -margin && pixel.x() < viewport.width() + margin &&
           pixel.y() < viewport.height() + margin;
  }
  QRectF visibleArea() const { return {toMap({0, 0}), viewport / scale}; }

  /// The whole units that it sees of a map of this size.
  QRect visiblePartOf(QSize map) const { return visibleArea().toAlignedRect() & QRect({0, 0}, map); }

  /// Shows all of `area`, with a margin.
  Camera fitting(const QRectF& area, double margin = 24) const;
  /// Keeps the point under `pixel` where it is.
  Camera zoomedAt(QPointF pixel, double newScale) const;

  friend bool operator==(const Camera&, const Camera&) = default;
};

}  // namespace antstick::ui
