#pragma once

#include <optional>

#include <QWidget>

#include "ui/canvas/minimap.hpp"
#include "ui/scene/floor_tint.hpp"
#include "ui/scene/scene_renderer.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The animated map. The wheel zooms, a drag pans, hovering tells what is there, and a click selects.
class MapView : public QWidget {
  Q_OBJECT

 public:
  MapView(Workspace& workspace, Side side);

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* /*event*/) override { takeViewport(); }
  void showEvent(QShowEvent* /*event*/) override { takeViewport(); }
  void wheelEvent(QWheelEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  void takeViewport();
  enum class Gesture : std::uint8_t { None, Click, Pan, Region, Minimap, Goal };

  const SharedHistory& history() const {
    return side_ == Side::A ? workspace_.sharedHistory() : workspace_.rival();
  }
  /// The selection as it applies to this view's run.
  Focus ownFocus() const;
  Focus inTermsOfA(const Focus& focus) const;
  void refreshTint();
  /// There must be a run.
  Scene scene();
  /// From afar goals lie so close that a drag must pan, unless it begins on the selected one.
  std::optional<Cell> goalToDragAt(QPointF pixel);
  /// What it would do to let go of the dragged goal there.
  std::optional<PlaceGoal> dropAt(QPointF pixel);
  EventId eventAt(QPointF pixel);
  void select(QPointF pixel, bool adding);

  Workspace& workspace_;
  Side side_;

  SceneRenderer renderer_;
  Minimap minimap_;
  FloorTint tint_;
  Snapshot snapshot_;
  /// What the snapshot was taken of.
  std::tuple<SharedHistory, Step, std::optional<int>> moment_;
  /// Only so that a scene can refer to it.
  Focus focus_;
  Gesture gesture_ = Gesture::None;
  QPointF grip_;
  QPointF pointer_;
};

}  // namespace antstick::ui
