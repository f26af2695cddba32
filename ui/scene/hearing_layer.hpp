#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// Where agents act alone: their groups, the goals that nobody heads for, and what the selected agent
/// believes.
void paintHearing(Surface& surface, const Scene& scene);
/// Of the bands that join a group.
QColor groupColour(const Theme& theme);
/// Of a goal that the selected agent knows to be claimed.
inline QColor claimColour(const Theme& theme) { return mixed(theme.floor, theme.muted, 0.6); }

}  // namespace antstick::ui
