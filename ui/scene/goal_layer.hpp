#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// The goals, and the moving obstacles. From close by, a goal bears the number of the agent that is on its
/// way there.
void paintGoals(Surface& surface, const Scene& scene);

}  // namespace antstick::ui
