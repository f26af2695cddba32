#pragma once

#include <QMenu>

#include "ui/state/workspace.hpp"
#include "ui/window/saving.hpp"

namespace antstick::ui {

class EditMenu : public QMenu {
 public:
  EditMenu(Workspace& workspace, Saving& saving, QWidget* window);

  QAction* editAction = nullptr;
  /// For the edit bar.
  QList<QAction*> toolActions;
  QList<QAction*> brushActions;
  QList<QAction*> barActions;

 private:
  void addTools(QMenu* drawing);
  void addBrushes(QMenu* drawing);
  void resizeMap();
  void newMap();
  void scatter();

  Workspace& workspace_;
  Random random_{1};
};

}  // namespace antstick::ui
