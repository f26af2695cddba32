#pragma once

#include <QWidget>

#include "ui/lessons/board_painter.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Takes the map's place in the lesson on tours. It shows tours made by hand.
class BoardView : public QWidget {
 public:
  explicit BoardView(Workspace& workspace);

  BoardPane handPane() const;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;

 private:
  Workspace& workspace_;
};

}  // namespace antstick::ui
