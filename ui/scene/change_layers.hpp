#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// A fork's blocks, holds and goals. What is not in force at this step is only outlined.
void paintChanges(Surface& surface, const Scene& scene);

/// A glow under each agent from the step at which its path parts from the parent's.
void paintRipple(Surface& surface, const Scene& scene);

}  // namespace antstick::ui
