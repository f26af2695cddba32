#pragma once

#include <QPainter>

#include "solver/explain/stick.hpp"
#include "ui/theme/theme.hpp"

namespace antstick::ui {

/// A minute from left to right, cut where each passing ant falls: for these ants, for random ones, and on
/// average. `now` is a share of the minute.
void paintGaps(QPainter& painter, const QRectF& room, const std::vector<StickAnt>& ants, double now,
               const Theme& theme);

}  // namespace antstick::ui
