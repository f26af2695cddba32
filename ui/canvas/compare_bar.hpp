#pragma once

#include <QFrame>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The commands of a comparison, above the maps. Hidden unless two runs are compared.
class CompareBar : public QFrame {
 public:
  /// A null action is a gap that stretches.
  CompareBar(Workspace& workspace, const QList<QAction*>& actions);
};

}  // namespace antstick::ui
