#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The map, and beside it the rival's while two runs are compared.
class Stage : public QWidget {
 public:
  explicit Stage(Workspace& workspace);

  QWidget* mainMap() const { return focusProxy(); }
};

}  // namespace antstick::ui
