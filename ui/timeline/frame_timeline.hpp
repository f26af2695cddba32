#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"
#include "ui/timeline/cached_picture.hpp"
#include "ui/timeline/time_scale.hpp"

namespace antstick::ui {

/// The timeline of a trace: its chapters, the cost of each frame, and its faults.
class FrameTimeline : public QWidget {
 public:
  explicit FrameTimeline(Workspace& workspace);

  QSize sizeHint() const override;
  TimeScale scale() const;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
  void mouseMoveEvent(QMouseEvent* event) override;

 private:
  QRectF band() const;
  void paintChapters(QPainter& painter) const;
  void paintCosts(QPainter& painter) const;

  Workspace& workspace_;
  /// The least and the greatest, if any frame has one.
  std::optional<std::pair<double, double>> costs_;
  CachedPicture backdrop_;
};

}  // namespace antstick::ui
