#pragma once

#include <QMenu>
#include <QPointer>
#include <QSettings>

#include "ui/state/workspace.hpp"

class QMessageBox;

namespace antstick::ui {

/// Every way to write a file from the window, and the question asked before unsaved notes would be lost.
class Saving : public QObject {
 public:
  Saving(Workspace& workspace, QSettings& settings, QWidget* window);
  ~Saving() override;

  void addTo(QMenu* menu);
  /// Calls `proceed` once nothing unsaved is at stake, or never if the user says no.
  void whenSafe(std::function<void()> proceed);

 private:
  /// Asks for a file name, suggesting one after the run. Empty if the user declines.
  QString askPath(const QString& title, const QString& ending);
  void saveSession(bool askName, const std::function<void()>& then = {});
  void exportText(const QString& title, const QString& ending,
                  const std::function<void(std::ostream&, const History&)>& write);
  void extractSelection();

  Workspace& workspace_;
  QSettings& settings_;
  QWidget* window_;
  QString sessionPath_;
  QPointer<QMessageBox> question_;
  std::function<void()> waiting_;
};

}  // namespace antstick::ui
