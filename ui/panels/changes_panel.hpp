#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The agents whose paths differ between A and B, with what each gains or loses. Choosing one goes to where
/// its paths part.
class ChangesPanel : public QWidget {
 public:
  explicit ChangesPanel(Workspace& workspace);
};

}  // namespace antstick::ui
