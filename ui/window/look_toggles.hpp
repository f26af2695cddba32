#pragma once

#include "ui/viewing/appearance.hpp"
#include "ui/widgets/actions.hpp"

namespace antstick::ui {

/// A toggle that is on while `isOn(look)`, and applies `set(look, on)` when triggered.
QAction* addLookToggle(QMenu* menu, const ActionSpec& spec, Appearance& appearance,
                       const std::function<bool(const Look&)>& isOn,
                       const std::function<void(Look&, bool)>& set);

QAction* addOverlayToggle(QMenu* menu, const ActionSpec& spec, Appearance& appearance, Overlay overlay);

}  // namespace antstick::ui
