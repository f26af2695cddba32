#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

void paintRoutes(Surface& surface, const Scene& scene);
void paintGoalLines(Surface& surface, const Scene& scene);
void paintTrails(Surface& surface, const Scene& scene);
void paintSelectedRoutes(Surface& surface, const Scene& scene);

/// One agent's whole route, ending in a bold mark on its goal.
void paintBoldRoute(Surface& surface, const Scene& scene, AgentId agent, const QColor& colour);

}  // namespace antstick::ui
