#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// The agents of `scene.ghosts` as rings, wherever they are not where the scene's own are, and the selected
/// ones' way ahead.
void paintGhosts(Surface& surface, const Scene& scene);

}  // namespace antstick::ui
