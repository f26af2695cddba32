#pragma once

#include <span>

#include <QColor>

#include "solver/model/roadmap.hpp"
#include "ui/theme/theme.hpp"
#include "ui/viewing/camera.hpp"

class QPainter;

namespace antstick::ui {

/// The colour of a place that no heat map has tinted.
QColor roadColour(const Theme& theme);

/// Fills the view with a roadmap: its levels, walls, edges, arrows, vertices and names. `colours` has one for
/// each place.
void paintRoadmap(QPainter& painter, const Roadmap& roadmap, const Camera& camera,
                  std::span<const QRgb> colours, const Theme& theme);

/// The names of the levels, and of as many of these vertices as there is room for, stations first.
void paintRoadNames(QPainter& painter, const Roadmap& roadmap, const Camera& camera,
                    std::vector<int> vertices, const Theme& theme);

}  // namespace antstick::ui
