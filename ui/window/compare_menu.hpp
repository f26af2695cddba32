#pragma once

#include <QMenu>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Beginning a comparison, how it is shown, and the way to the first difference.
class CompareMenu : public QMenu {
 public:
  CompareMenu(Workspace& workspace, QWidget* parent);

  QAction* compareAction = nullptr;
  /// For the bar above the maps, with null between groups.
  QList<QAction*> barActions;
};

}  // namespace antstick::ui
