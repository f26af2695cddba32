#pragma once

#include <vector>

#include <QDockWidget>
#include <QMainWindow>

#include "ui/state/workspace.hpp"
#include "ui/window/debug_menu.hpp"

namespace antstick::ui {

/// The panels around the map, and their default arrangement.
class Docks {
 public:
  /// Adds a toggle for each panel to `menu`.
  Docks(Workspace& workspace, QMainWindow* window, QMenu* menu, const DebugMenu& debug);
  void resetLayout();
  /// Qt sets these only once the window has its own size.
  void resetSizes();

 private:
  QDockWidget* addDock(const QString& title, QWidget* content, QWidget* heading, QMenu* menu);

  QMainWindow* window_;
  QDockWidget* problem_;
  QDockWidget* inspector_;
  QDockWidget* tables_;
  QDockWidget* charts_;
};

}  // namespace antstick::ui
