#pragma once

#include <QPainter>

#include "ui/teaching/tour_board.hpp"
#include "ui/theme/theme.hpp"
#include "ui/viewing/camera.hpp"
#include "ui/viewing/ground.hpp"

namespace antstick::ui {

/// One picture of a board of tours, under a caption.
struct BoardPane {
  BoardPane(const TourBoard& shown, const Theme& colours, const QRectF& area, double captionHeight);

  QPointF pixelOf(Site site) const {
    return floor.topLeft() + Ground(board.instance().map(), camera).toScreen(board.cellOf(site));
  }

  void paintFloor(QPainter& painter, const QString& caption) const;
  /// Each leg has its number of steps.
  void paintTours(QPainter& painter, const Tours& tours) const;
  void paintSites(QPainter& painter, AgentId chosen = kNoAgent) const;

  const TourBoard& board;
  const Theme& theme;
  QRectF heading;
  QRectF floor;
  Camera camera;
};

}  // namespace antstick::ui
