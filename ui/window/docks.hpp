#pragma once

#include <vector>

#include <QDockWidget>
#include <QMainWindow>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The panels around the map, and their default arrangement.
class Docks {
 public:
  /// Adds a toggle for each panel to `menu`.
  Docks(Workspace& workspace, QMainWindow* window, QMenu* menu);
  void resetLayout();

 private:
  QDockWidget* addDock(const QString& title, QWidget* content, QMenu* menu, bool titled = true);

  QMainWindow* window_;
  QDockWidget* problem_;
  QDockWidget* tables_;
  QDockWidget* charts_;
};

}  // namespace antstick::ui
