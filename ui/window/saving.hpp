#pragma once

#include <QMenu>
#include <QPointer>
#include <QSettings>

#include "ui/state/workspace.hpp"

class QMessageBox;

namespace antstick::ui {

/// Saves sessions, instances and tables, and asks before unsaved notes or an unsaved sketch would be lost.
class Saving : public QObject {
 public:
  Saving(Workspace& workspace, QSettings& settings, QWidget* window);
  ~Saving() override;

  /// Returns the submenu of exports.
  QMenu* addTo(QMenu* menu);
  void saveSketch(const std::function<void()>& then = {});

 private:
  /// Something that would replace the run or the sketch, and what the user has agreed to lose by it.
  struct Request {
    std::function<void()> proceed;
    bool keepsSketch = false;
    bool dropsSketch = false;
    bool dropsNotes = false;
  };

  /// Asks for a file name, suggesting one after the run. Empty if the user declines.
  QString askPath(const QString& title, const QString& ending);
  void saveSession(bool askName, const std::function<void()>& then = {});
  void exportText(const QString& title, const QString& ending,
                  const std::function<void(std::ostream&, const History&)>& write);
  void extractSelection();
  /// Proceeds once nothing unsaved is at stake, or never if the user says no.
  void whenSafe(Request request);
  void ask(const QString& text, bool Request::* drops,
           const std::function<void(const std::function<void()>&)>& save);

  Workspace& workspace_;
  QSettings& settings_;
  QWidget* window_;
  QString sessionPath_;
  QPointer<QMessageBox> question_;
  Request waiting_;
};

}  // namespace antstick::ui
