#pragma once

#include <QFrame>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Tells the decision at hand in words while a step is unfolded, and hides otherwise.
class DecisionBar : public QFrame {
 public:
  explicit DecisionBar(Workspace& workspace);
};

}  // namespace antstick::ui
