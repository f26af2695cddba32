#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// Each queue as one band under its agents.
void paintJams(Surface& surface, const Scene& scene);

/// Arrows from each waiting agent to the one it waits for: all with the layer on, else the selection's chain.
void paintWaitChains(Surface& surface, const Scene& scene);

/// Within an unfolded step, an arrow to the cell that each agent wants at that moment.
void paintIntentions(Surface& surface, const Scene& scene);

}  // namespace antstick::ui
