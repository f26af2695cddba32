#pragma once

#include <vector>

#include <QGridLayout>
#include <QWidget>

#include "ui/state/workspace.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// The figures of the run on screen.
class ResultPanel : public QWidget {
 public:
  explicit ResultPanel(Workspace& workspace);

 private:
  struct Row {
    QLabel* name;
    QLabel* value;
  };

  void showFigures();
  void showRemark();
  Row& row(int index);

  Workspace& workspace_;
  QGridLayout* grid_;
  std::vector<Row> rows_;
  int used_ = 0;
  QLabel* remark_;
};

}  // namespace antstick::ui
