#pragma once

#include "ui/scene/legend_entries.hpp"
#include "ui/scene/trace_scene.hpp"

/// The colours of a trace's picture, and what they mean.
namespace antstick::ui {

inline QColor tightColour(const Theme& theme) { return theme.event[kWaitMark]; }

/// Tints the picture of the map by the frame's numbers.
void tintByNumbers(QImage& terrain, const TraceScene& scene);
/// Not yet laid out.
std::vector<LegendEntry> legendOf(const TraceScene& scene);

}  // namespace antstick::ui
