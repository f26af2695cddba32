#pragma once

#include <QAbstractScrollArea>

#include "ui/scene/diagram.hpp"
#include "ui/timeline/cached_picture.hpp"
#include "ui/timeline/stretch_choice.hpp"

namespace antstick::ui {

/// The space-time diagram of run A along the selection. It turns its pages as the clock goes on. A click or a
/// drag seeks, and a double click selects the agent there.
class DiagramView : public QAbstractScrollArea {
  Q_OBJECT

 public:
  explicit DiagramView(Workspace& workspace);

  /// The controls that go with it.
  QWidget* makeBar();
  /// There must be a run.
  Diagram diagram() const;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }
  void showEvent(QShowEvent* /*event*/) override { choice_.setActive(true); }
  void hideEvent(QHideEvent* /*event*/) override { choice_.setActive(false); }
  void scrollContentsBy(int /*dx*/, int /*dy*/) override { redraw(); }
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;

 private:
  bool isEmpty() const { return workspace_.history() == nullptr || workspace_.screen.stretch().empty(); }
  /// `kNoAgent` if none is at this place and step.
  AgentId agentAt(QPoint point) const;
  void zoom(double factor);
  void arrange();
  void followClock();
  void redraw();

  Workspace& workspace_;
  StretchChoice choice_;
  double zoom_ = 1;
  /// All but the cursor.
  CachedPicture backdrop_;
};

}  // namespace antstick::ui
