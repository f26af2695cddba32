#pragma once

#include <QWidget>

#include "ui/scene/raster.hpp"
#include "ui/scene/trace_scene.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The map at the trace's frame, or several side by side, above a legend.
class TraceMap : public QWidget {
 public:
  explicit TraceMap(Workspace& workspace);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* /*event*/) override { takeViewport(); }
  void showEvent(QShowEvent* /*event*/) override { takeViewport(); }
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  QSize room() const { return {width(), std::max(1, height() - fontMetrics().height() - 6)}; }
  void takeViewport();
  TraceScene scene() const;
  QStringList captions() const;
  void paintPane(QPainter& painter, const TraceScene& shown, const QImage& terrain, QPoint corner);
  void paintPanels(QPainter& painter, const std::vector<Panel>& panels);
  /// In a lesson, a drag spreads the wave and does not pan.
  bool dragsWaves() const;
  void dragWave(QPointF pixel, bool mayBegin);
  /// The agent, or else the goal, under a pixel.
  Tracing::Choice choiceAt(QPointF pixel) const;
  const TracePicture::Number* numberAt(QPointF pixel) const;

  Workspace& workspace_;
  /// The map's picture, and the same with the frame's numbers. Null until they are needed.
  QImage plain_;
  QImage tinted_;
  Raster raster_;
  QPointF grip_;
  bool isPanning_ = false;
};

}  // namespace antstick::ui
