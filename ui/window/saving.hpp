#pragma once

#include <QMenu>
#include <QMessageBox>
#include <QPointer>
#include <QSettings>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Saves sessions, instances and tables, and asks before closing would lose unsaved work.
class Saving : public QObject {
  Q_OBJECT

 public:
  Saving(Workspace& workspace, QSettings& settings, QWidget* window)
      : QObject(window), workspace_(workspace), settings_(settings), window_(window) {}

  /// Returns the submenu of exports.
  QMenu* addTo(QMenu* menu);
  void saveSketch();
  /// If not, it closes the window later: once a write has ended, or the user has saved or given up the work.
  bool mayClose();

 signals:
  void sessionSaved(const QStringList& paths);

 private:
  /// Asks for a file name, suggesting one after the run. Empty if the user declines.
  QString askPath(const QString& title, const QString& ending);
  /// The session that the shelf came from or went to, if there is just one.
  QString sessionPath() const;
  void saveSession(bool askName, const std::function<void()>& then = {});
  void saveDrawing(Instance instance, const std::shared_ptr<Drawing>& drawing,
                   const std::function<void()>& then = {});
  void exportText(const QString& title, const QString& ending,
                  const std::function<void(std::ostream&, const History&)>& write);
  void extractSelection();
  void askBeforeClosing();
  void closeSoon();

  Workspace& workspace_;
  QSettings& settings_;
  QWidget* window_;
  /// Where the user has chosen to save the answers to exercises.
  QString answersPath_;
  QPointer<QMessageBox> question_;
  /// Set during the close that the user has chosen over saving.
  bool discarding_ = false;
};

}  // namespace antstick::ui
