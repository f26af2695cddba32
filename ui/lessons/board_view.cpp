#include "ui/lessons/board_view.hpp"

#include <QMouseEvent>

namespace antstick::ui {

BoardView::BoardView(Workspace& workspace) : workspace_(workspace) {
  setObjectName("board");
  setAccessibleName("A board of tours");
  setFocusPolicy(Qt::ClickFocus);
  hide();
  connect(&workspace.course, &Course::pictureChanged, this, qOverload<>(&QWidget::update));
}

BoardPane BoardView::handPane() const {
  return {workspace_.course.board(), workspace_.theme(), QRectF(rect()).adjusted(24, 8, -24, -16),
          1.5 * fontMetrics().height()};
}

void BoardView::paintEvent(QPaintEvent* /*event*/) {
  if (!workspace_.course.showsBoard()) return;
  const TourBoard& board = workspace_.course.board();
  QPainter painter(this);
  painter.fillRect(rect(), workspace_.theme().canvas);
  painter.setRenderHint(QPainter::Antialiasing);
  const BoardPane pane = handPane();
  pane.paintFloor(painter, "Each number counts the steps of one leg, along the grid");
  pane.paintTours(painter, board.tours());
  pane.paintSites(painter, workspace_.course.page().means.empty() ? kNoAgent : board.chosen());
}

void BoardView::mousePressEvent(QMouseEvent* event) {
  Course& course = workspace_.course;
  if (!course.showsBoard() || course.page().means.empty()) return;
  const BoardPane pane = handPane();
  for (Site site = 0; site < course.board().sites().count(); ++site) {
    if (QLineF(pane.pixelOf(site), event->position()).length() < pane.camera.scale * 0.6)
      course.changeBoard([site](TourBoard& board) { board.click(site); });
  }
}

}  // namespace antstick::ui
