#pragma once

#include <QPainter>

#include "solver/explain/stretch.hpp"
#include "solver/history/history.hpp"
#include "ui/viewing/appearance.hpp"

namespace antstick::ui {

/// A space-time diagram as one view of it shows it. A stretch of the map runs across, time runs down, and
/// each agent draws a line for as long as it is on the stretch.
struct Diagram {
  const History& history;
  const Theme& theme;
  Colouring colouring;
  std::span<const Cell> stretch;
  std::span<const AgentId> selected;
  /// The steps' numbers go to its left, and the cells' above it.
  QRectF area;
  /// The place on the stretch and the step at the top left.
  QPoint first;
  /// The pixels of one cell and one step.
  QSizeF unit;
  /// Two that swap meet halfway between their cells, so that their lines make an X. Otherwise a bar joins
  /// them.
  bool bendsSwaps = true;

  QPointF pixelOf(double place, double time) const {
    return area.topLeft() +
           QPointF((place - first.x() + 0.5) * unit.width(), (time - first.y() + 0.5) * unit.height());
  }
  /// The place and the step under a pixel. Either may lie beyond the stretch or the run.
  QPoint pointAt(QPointF pixel) const {
    return first + QPoint(qFloor((pixel.x() - area.left()) / unit.width()),
                          qFloor((pixel.y() - area.top()) / unit.height()));
  }
  /// The places and steps that lie wholly in view.
  QRect window() const {
    return {first, QSize(qFloor(area.width() / unit.width() + 0.001),
                         qFloor(area.height() / unit.height() + 0.001))};
  }
};

/// Takes time in proportion to the agents that come near, and to the steps in view.
void paintDiagram(QPainter& painter, const Diagram& diagram);

}  // namespace antstick::ui
