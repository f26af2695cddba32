#pragma once

#include <QFrame>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The editor's tools, above a line that tells how to use the chosen one, or why there is no plan.
class EditBar : public QFrame {
 public:
  /// `tools` are in the order of `Tool`, and `brushes` in that of `Brush`.
  EditBar(Workspace& workspace, const QList<QAction*>& tools, const QList<QAction*>& brushes,
          const QList<QAction*>& commands);
};

}  // namespace antstick::ui
