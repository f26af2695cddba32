#pragma once

#include <QMenu>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Solving and playback.
class RunMenu : public QMenu {
 public:
  RunMenu(Workspace& workspace, QWidget* window);

  QAction* stopAction = nullptr;

  /// What Esc does while nothing runs.
  QAction* escapeAction = nullptr;
  QAction* goToStepAction = nullptr;
  /// For the transport bar, with null between groups.
  QList<QAction*> transportActions;

 private:
  void addSolving();
  void addPlaying();
  void addLooping();

  Workspace& workspace_;
};

}  // namespace antstick::ui
