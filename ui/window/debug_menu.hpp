#pragma once

#include <QLineEdit>
#include <QMenu>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Unfolding steps, breakpoints, bookmarks and finding.
class DebugMenu : public QMenu {
 public:
  /// A bookmark notes which of the `drawers` are open.
  DebugMenu(Workspace& workspace, QList<QAction*> drawers, QWidget* window);

  QList<QAction*> transportActions;
  QList<QAction*> noteActions;
  QAction* backAction = nullptr;
  QAction* followAction = nullptr;
  /// For the toolbar, which takes it over.
  QLineEdit* findField = nullptr;

 private:
  void addTracing();
  void addQuestions();
  void addStepping();
  void addBreakpoints();
  void addFinding();
  void shrink();
  void showFastest();
  void breakOnSelection();
  void addBookmark();
  void findTyped();
  void findTask(int number);
  void findNamed(const Map& map, const QString& text);

  Workspace& workspace_;
  QList<QAction*> drawers_;
};

}  // namespace antstick::ui
