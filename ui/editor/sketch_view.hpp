#pragma once

#include <QWidget>

#include "ui/editor/strokes.hpp"
#include "ui/scene/floor_tint.hpp"
#include "ui/scene/raster.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Lies over the map while a sketch is edited. It shows the sketch at step 0, and lets the run show through
/// later.
class SketchView : public QWidget {
 public:
  /// It covers `map`, and passes the wheel on to it.
  SketchView(Workspace& workspace, QWidget* map);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void leaveEvent(QEvent* event) override;

 private:
  bool showsRun() const;
  bool showsHeat() const;
  bool hasFewAgents() const;
  QColor colourOf(AgentId agent) const;
  Aim aimAt(QPointF pixel) const;
  void askForLength(int edge);
  void askForName(int vertex);
  void refreshHeat();
  void drawHeat();
  void drawTerrain();
  void paintWays(Surface& surface) const;
  void paintPieces(Surface& surface) const;

  Workspace& workspace_;
  Raster raster_;
  FloorTint heat_;
  /// Null when it is out of date.
  QImage terrain_;
  Stroke stroke_;
  std::optional<QPointF> panGrip_;
  std::optional<Cell> pointed_;
  Cell pressed_;
};

}  // namespace antstick::ui
