#pragma once

#include <QImage>
#include <QPainter>

#include "solver/model/grid.hpp"
#include "ui/state/camera.hpp"
#include "ui/theme/theme.hpp"

namespace antstick::ui {

/// The map at one pixel per cell.
QImage terrainImage(const Grid& grid, const Theme& theme);

/// Fills the view with the terrain, scaling only the visible part.
void paintTerrain(QPainter& painter, const QImage& terrain, const Camera& camera, const Theme& theme);

/// The cells that the camera sees, of a map of this size.
QRect visibleCells(const Camera& camera, QSize mapSize);

}  // namespace antstick::ui
