#pragma once

#include <QWidget>

#include "ui/scene/diagram.hpp"
#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The space-time diagram of a lesson's corridor, with each cell right under its place on the map. A dotted
/// line shows how each route would go if nobody were in its way.
class CorridorDiagram : public QWidget {
 public:
  explicit CorridorDiagram(Workspace& workspace);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;

 private:
  /// Whether there is a run to show, and no prediction that it would give away.
  bool isShown() const;
  Diagram diagram();
  void paintSideWays(QPainter& painter, const Diagram& shown) const;
  void paintUnhindered(QPainter& painter, const Diagram& shown) const;
  void paintGains(QPainter& painter, const Diagram& shown) const;

  Workspace& workspace_;
  Stretch row_;
};

}  // namespace antstick::ui
