#pragma once

#include <QWidget>

#include "ui/lessons/board_painter.hpp"
#include "ui/state/workspace.hpp"

class QSlider;

namespace antstick::ui {

/// Takes the map's place in the lesson on tours. It shows tours made by hand, or NRPA at the clock's rollout.
class BoardView : public QWidget {
 public:
  explicit BoardView(Workspace& workspace);

  /// Where the tours are made by hand.
  BoardPane handPane() const;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;

 private:
  void paintSearch(QPainter& painter) const;

  Workspace& workspace_;
  QSlider* slider_;
};

}  // namespace antstick::ui
