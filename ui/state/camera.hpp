#pragma once

#include <QRectF>

#include "solver/model/cell.hpp"

namespace antstick::ui {

/// The middle of a cell, in map units. Cell (x, y) covers the square from (x, y) to (x + 1, y + 1).
inline QPointF middleOf(Cell cell) { return {cell.x + 0.5, cell.y + 0.5}; }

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
  QPointF toScreen(Cell cell) const { return toScreen(middleOf(cell)); }
  QRectF toScreen(const QRectF& area) const { return {toScreen(area.topLeft()), area.size() * scale}; }
  QPointF toMap(QPointF pixel) const {
    return (pixel - QPointF(viewport.width(), viewport.height()) / 2) / scale + centre;
  }
  Cell cellAt(QPointF pixel) const;
  QRectF visibleArea() const { return {toMap({0, 0}), viewport / scale}; }

  /// Shows all of `area`, with a margin.
  Camera fitting(const QRectF& area, double margin = 24) const;
  /// Keeps the point under `pixel` where it is.
  Camera zoomedAt(QPointF pixel, double newScale) const;

  friend bool operator==(const Camera&, const Camera&) = default;
};

}  // namespace antstick::ui
