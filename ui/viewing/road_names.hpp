#pragma once

#include "solver/model/roadmap.hpp"
#include "ui/theme/theme.hpp"
#include "ui/viewing/camera.hpp"

class QPainter;

namespace antstick::ui {

/// The names of the levels, and of as many of these vertices as there is room for, stations first.
void paintRoadNames(QPainter& painter, const Roadmap& roadmap, const Camera& camera,
                    std::vector<int> vertices, const Theme& theme);

}  // namespace antstick::ui
