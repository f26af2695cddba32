#pragma once

#include <QMenu>
#include <QSettings>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The lessons, the presentation mode, and the two keys that a clicker sends.
class LearnMenu : public QMenu {
 public:
  LearnMenu(Workspace& workspace, QSettings& settings, QWidget* parent);

  /// For the View menu.
  QAction* presentAction = nullptr;
};

}  // namespace antstick::ui
