#pragma once

#include <QStatusBar>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// What lies under the pointer, the progress of a job, and the verdict on the run.
class StatusBar : public QStatusBar {
 public:
  StatusBar(Workspace& workspace, QAction* stop);

 private:
  void showProgressOf(const Worker& worker);

  Step hintedAt_ = 0;
};

}  // namespace antstick::ui
