#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// Where agents act alone: their groups, and the goals that nobody heads for.
void paintHearing(Surface& surface, const Scene& scene);
/// How far the selected agent hears, and what it believes of each goal.
void paintBeliefs(Surface& surface, const Scene& scene);
/// Of the bands that join a group.
QColor groupColour(const Theme& theme);
/// Of a goal that the selected agent knows to be claimed.
inline QColor claimColour(const Theme& theme) { return mixed(theme.floor, theme.text, 0.8); }

}  // namespace antstick::ui
