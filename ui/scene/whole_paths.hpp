#pragma once

#include <stop_token>

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// The selected agents' paths through these steps, or everyone's. Where there is room, a turn, a wait and the
/// end of a path have the steps at which the agent is there.
void paintWholePaths(Surface& surface, const Scene& scene, StepRange steps, const std::stop_token& stop);

}  // namespace antstick::ui
