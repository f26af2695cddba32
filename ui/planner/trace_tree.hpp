#pragma once

#include <QAbstractScrollArea>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The frames of the user's trace, each under its parent. It paints only the rows in view, since a tree can
/// be a million wide or deep.
class TraceTree : public QAbstractScrollArea {
 public:
  explicit TraceTree(Workspace& workspace);

  QSize sizeHint() const override { return {fontMetrics().averageCharWidth() * 42, 200}; }
  int rowHeight() const { return fontMetrics().height() + 6; }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* /*event*/) override { fitRange(); }
  void mousePressEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  int rowsInView() const { return std::max(1, viewport()->height() / rowHeight()); }
  int currentRow() const;
  void fitRange();
  void goToRow(int row);
  void paintRow(QPainter& painter, int index, const QRect& area, int outdent) const;

  Workspace& workspace_;
};

}  // namespace antstick::ui
