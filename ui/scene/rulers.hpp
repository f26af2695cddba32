#pragma once

#include <array>

#include <QPainter>

#include "solver/model/map.hpp"
#include "ui/theme/theme.hpp"
#include "ui/viewing/camera.hpp"

namespace antstick::ui {

/// The strips that the rulers take: the top one, and the left one.
std::array<QRectF, 2> rulerStrips(const Camera& camera, QSize mapSize);

/// The columns' numbers above the map, and the rows' on its left. Where the map runs out of the view, they
/// lie over it.
/// A roadmap gets a scale bar in its own unit instead.
void paintRulers(QPainter& painter, const Camera& camera, const Map& shown, const Theme& theme);

}  // namespace antstick::ui
