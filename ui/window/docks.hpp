#pragma once

#include <optional>
#include <vector>

#include <QDockWidget>
#include <QMainWindow>

#include "ui/state/workspace.hpp"
#include "ui/window/debug_menu.hpp"
#include "ui/window/view_menu.hpp"

namespace antstick::ui {

/// The panels around the map, and their default arrangement.
class Docks {
 public:
  /// Adds a toggle for each panel to `menu`.
  Docks(Workspace& workspace, QMainWindow* window, const ViewMenu& view, QMenu* menu, const DebugMenu& debug);
  void resetLayout();
  /// Qt sets these only once the window has its own size.
  void resetSizes();
  /// Lessons and presentations put the panels away, and bring them back as they were.
  void setAway(bool away);
  /// Gives the lanes and the diagram type that can be read from afar.
  void setPresenting(bool presenting);
  /// The arrangement to remember: while the panels are away, the one from before.
  QByteArray layout() const;
  /// False if that is no arrangement of these panels.
  bool restore(const QByteArray& layout);
  /// For a press on the window itself, which is where a drag of the border between two panels begins.
  void notePressAt(QPoint point);

  /// Until the user drags the border under the summary, that border follows the summary's length.
  bool sizedByHand = false;

 private:
  bool shareAColumn() const;
  /// By how many pixels the summary's text is taller than its view.
  void fitSummary(int lacking);
  void addDrawer(Workspace& workspace, QAction* toggle, QWidget* content, QWidget* bar);
  QDockWidget* addDock(const QString& title, QWidget* content, QWidget* heading, QMenu* menu);

  QMainWindow* window_;
  QDockWidget* problem_;
  QDockWidget* inspector_;
  QDockWidget* tables_;
  /// Under the map, and closed at first.
  std::vector<QDockWidget*> drawers_;

  /// Set while the panels are away.
  std::optional<QByteArray> layoutBefore_;
};

}  // namespace antstick::ui
