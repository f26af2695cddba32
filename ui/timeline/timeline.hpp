#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"
#include "ui/timeline/cached_picture.hpp"
#include "ui/timeline/time_scale.hpp"

namespace antstick::ui {

/// A lane for each mark that occurs, under the time cursor. A drag scrubs, and with Shift it marks a
/// range to loop. A click on a mark selects its event.
class Timeline : public QWidget {
  Q_OBJECT

 public:
  explicit Timeline(Workspace& workspace);

  TimeScale scale() const;
  QSize sizeHint() const override;

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  /// The lanes share one height, so that the map does not jump from one run to the next.
  int lanesHeight() const { return 2 * fontMetrics().height() + 4; }
  int laneHeight() const { return lanesHeight() / std::max(1, countOf(lanes_)); }
  int axisHeight() const { return fontMetrics().height(); }

  /// The first event that the mark at this pixel stands for, or `kNoEvent`.
  EventId eventAt(QPointF pixel) const;

  void paintBackdrop(QPainter& painter);
  void paintAxis(QPainter& painter) const;
  void paintCriticalPath(QPainter& painter) const;
  void paintChanges(QPainter& painter) const;
  void paintNotes(QPainter& painter) const;
  void paintLane(QPainter& painter, EventKind kind, double top) const;

  Workspace& workspace_;
  std::vector<EventKind> lanes_;
  /// All but the cursor, which is all that changes during playback.
  CachedPicture backdrop_;
  QPointF pressedAt_;
  /// The scale changes under the mouse while a fleet's run grows.
  Step pressedStep_ = 0;
};

}  // namespace antstick::ui
