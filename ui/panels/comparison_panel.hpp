#pragma once

#include <QLabel>

#include "ui/panels/method_choices.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The figures of two runs side by side with their ratios, the paper's Table 1 first. Hidden unless
/// comparing.
class ComparisonPanel : public QWidget {
 public:
  explicit ComparisonPanel(Workspace& workspace);

 private:
  void refresh();

  Workspace& workspace_;
  QLabel* table_;
};

}  // namespace antstick::ui
