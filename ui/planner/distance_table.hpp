#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The table of distances, with a row per goal and a column per agent, and their prices along its edges.
class DistanceTable : public QWidget {
 public:
  explicit DistanceTable(Workspace& workspace);

  /// Of an entry. The headers are at -1, and the prices one past the last.
  QRectF areaOf(int goal, AgentId agent) const;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;

 private:
  int rowCount() const { return workspace_.tracing.trace().instance.goalCount(); }
  double side() const {
    return std::min(44.0, (std::min(width(), height() - fontMetrics().height()) - 12.0) / (rowCount() + 2));
  }
  void paintShades(QPainter& painter) const;
  void paintNumbers(QPainter& painter) const;

  Workspace& workspace_;
};

}  // namespace antstick::ui
