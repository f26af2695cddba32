#pragma once

#include <functional>

#include <QAction>
#include <QMenu>

#include "ui/viewing/appearance.hpp"

namespace antstick::ui {

class Workspace;

struct ActionSpec {
  /// The object name. The icon has the same name, if there is one.
  QString id;
  QString text;
  QString tip;
  QKeySequence key;
  QKeySequence otherKey;
};

/// Adds an action to a menu. Its tooltip names its shortcut.
QAction* addCommand(QMenu* menu, const ActionSpec& spec, std::function<void()> run);
/// The same for an action that is on or off.
QAction* addToggle(QMenu* menu, const ActionSpec& spec, std::function<void(bool)> set);
QMenu* addSubmenu(QMenu* menu, const ActionSpec& spec);
/// Keeps a command enabled just while a run is on stage, and `also` holds.
QAction* needingRun(const Workspace& workspace, QAction* action, const std::function<bool()>& also = {});
/// Adds a command that is enabled in that way.
QAction* addRunCommand(const Workspace& workspace, QMenu* menu, const ActionSpec& spec,
                       std::function<void()> run, const std::function<bool()>& also = {});

/// An action that is in no menu.
QAction* makeAction(QObject* owner, const ActionSpec& spec, std::function<void()> run = {});

/// As plain text, and without the shortcut.
QString tipOf(const QAction& action);

/// A toggle that is on while `isOn(look)`, and applies `set(look, on)` when triggered.
QAction* addLookToggle(QMenu* menu, const ActionSpec& spec, Appearance& appearance,
                       const std::function<bool(const Look&)>& isOn,
                       const std::function<void(Look&, bool)>& set);

QAction* addOverlayToggle(QMenu* menu, const ActionSpec& spec, Appearance& appearance, Overlay overlay);

}  // namespace antstick::ui
