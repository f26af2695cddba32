#pragma once

#include <QMenu>
#include <QSettings>

#include "ui/state/workspace.hpp"
#include "ui/window/saving.hpp"

namespace antstick::ui {

class FileMenu : public QMenu {
 public:
  FileMenu(Workspace& workspace, QSettings& settings, Saving& saving, QWidget* window);

  QAction* openAction = nullptr;
  QMenu* examplesMenu = nullptr;

 private:
  void chooseFiles();
  void remember(const QStringList& paths);
  void listRecent();

  Workspace& workspace_;
  QSettings& settings_;
  QMenu* recent_ = nullptr;
};

}  // namespace antstick::ui
