#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// On the floor: the stations between which tasks are drawn, and the guidance if that is switched on.
void paintFleetFloor(Surface& surface, const Scene& scene);
/// The selected task's errands, and who has it.
void paintSelectedTask(Surface& surface, const Scene& scene);
/// A dot for each task on an agent that can carry several.
void paintLoads(Surface& surface, const Scene& scene);

}  // namespace antstick::ui
