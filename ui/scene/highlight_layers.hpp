#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// A ribbon under everything else, with a dot at the end that the diagram has on its left.
void paintStretch(Surface& surface, const Scene& scene);

/// The whole way, with a mark wherever it stands still or changes hands.
void paintCriticalPath(Surface& surface, const Scene& scene);

/// A halo under the agents, the larger the more of them a cell holds up, and a frame around the cell itself.
inline QColor markColour(const Theme& theme) { return theme.event[EventKind::Reroute]; }
void paintMarked(Surface& surface, const Scene& scene);
void paintDoorway(Surface& surface, const Scene& scene);

/// In place of the run: the proof's agents on their starts, and the goals within and beyond their reach.
void paintProof(Surface& surface, const Scene& scene, const Proof& proof);

}  // namespace antstick::ui
