#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/state/workspace.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::ui {

/// The stick and its ants, over their space-time diagram or a chart of random sticks. A step of the clock is
/// a second.
class StickView : public QWidget {
 public:
  explicit StickView(Workspace& workspace);

  /// Where an ant on this place is drawn.
  QPointF pixelOf(double place) const;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  double unit() const { return std::clamp(height() / 40.0, 11.0, 24.0); }
  QRectF diagram() const;
  int placeAt(double x) const;
  void takeStick();
  void sampleMore();
  void paintDiagram(QPainter& painter, double tick) const;
  void paintAnt(QPainter& painter, int ant, double tick) const;

  Workspace& workspace_;
  std::vector<std::vector<int>> walks_;
  std::optional<int> held_;
  bool moved_ = false;
  QPointF grip_;

  Chart* chart_;
  QTimer sampler_;
  Random random_{1};
  Series mean_;
  double sum_ = 0;
  int samples_ = 0;
};

}  // namespace antstick::ui
