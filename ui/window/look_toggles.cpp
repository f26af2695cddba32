#include "ui/window/look_toggles.hpp"

namespace antstick::ui {

QAction* addLookToggle(QMenu* menu, const ActionSpec& spec, Appearance& appearance,
                       const std::function<bool(const Look&)>& isOn,
                       const std::function<void(Look&, bool)>& set) {
  QAction* action = addToggle(menu, spec, [&appearance, set](bool on) {
    Look look = appearance.look();
    set(look, on);
    appearance.setLook(look);
  });
  action->setChecked(isOn(appearance.look()));
  QObject::connect(&appearance, &Appearance::lookChanged, action,
                   [=, &appearance] { action->setChecked(isOn(appearance.look())); });
  return action;
}

QAction* addOverlayToggle(QMenu* menu, const ActionSpec& spec, Appearance& appearance, Overlay overlay) {
  return addLookToggle(
      menu, spec, appearance, [=](const Look& look) { return look.overlay == overlay; },
      [=](Look& look, bool on) { look.overlay = on ? overlay : Overlay::None; });
}

}  // namespace antstick::ui
