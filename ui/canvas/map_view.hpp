#pragma once

#include <optional>

#include <QWidget>

#include "ui/canvas/scene_renderer.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The animated map. The wheel zooms, a drag pans, hovering tells what is there, and a click selects.
class MapView : public QWidget {
  Q_OBJECT

 public:
  explicit MapView(Workspace& workspace);

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  /// There must be a run.
  Scene scene();
  AgentId agentNear(QPointF pixel);
  QString describe(QPointF pixel);
  void select(QPointF pixel);

  Workspace& workspace_;
  SceneRenderer renderer_;
  std::optional<Snapshot> snapshot_;
  std::optional<QPointF> grip_;
  bool dragging_ = false;
};

}  // namespace antstick::ui
