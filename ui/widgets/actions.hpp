#pragma once

#include <functional>

#include <QAction>
#include <QMenu>

namespace antstick::ui {

struct ActionSpec {
  /// The object name. The icon has the same name, if there is one.
  QString id;
  QString text;
  QString tip;
  QList<QKeySequence> keys;
};

/// Adds an action to a menu. Its tooltip names its shortcut.
QAction* addCommand(QMenu* menu, const ActionSpec& spec, std::function<void()> run);
/// The same for an action that is on or off.
QAction* addToggle(QMenu* menu, const ActionSpec& spec, std::function<void(bool)> set);
QMenu* addSubmenu(QMenu* menu, const ActionSpec& spec);
/// An action that is in no menu.
QAction* makeAction(QObject* owner, const ActionSpec& spec);

}  // namespace antstick::ui
