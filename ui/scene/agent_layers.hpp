#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

void paintGoals(Surface& surface, const Scene& scene);
void paintAgents(Surface& surface, const Scene& scene);
void paintSelection(Surface& surface, const Scene& scene);

}  // namespace antstick::ui
