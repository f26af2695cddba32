#pragma once

#include <QListWidget>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The breakpoints, each with a switch, and the bookmarks.
class NotesPanel : public QWidget {
 public:
  /// `adders` are the actions that add a breakpoint or a bookmark.
  NotesPanel(Workspace& workspace, const QList<QAction*>& adders);

 private:
  void refresh();
  /// The bookmark in a row, which come after the breakpoints. Negative if there is none.
  int bookmarkIn(int row) const { return row - countOf(workspace_.notebook.notes().breakpoints); }
  void editCurrent();
  void removeCurrent();

  Workspace& workspace_;
  QListWidget* list_;
};

}  // namespace antstick::ui
