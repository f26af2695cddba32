#pragma once

#include "solver/model/quantity.hpp"
#include "ui/scene/legend_entries.hpp"

/// The colours of the user's own quantities.
namespace antstick::ui {

/// From the least value, at 0, to the greatest, at 1.
QColor valueRamp(double share, const Theme& theme);
QColor valueColour(const Quantity& quantity, std::optional<double> value, const Theme& theme);
/// The same, pale enough for agents to stand out on it.
inline QColor onFloor(const QColor& colour, const Theme& theme) { return mixed(theme.floor, colour, 0.55); }
/// The ends and the middle of the scale, or the first texts. Not yet laid out.
std::vector<LegendEntry> valueEntries(const Quantity& quantity, Shape shape, const Theme& theme);

}  // namespace antstick::ui
