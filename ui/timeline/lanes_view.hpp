#pragma once

#include <vector>

#include <QAbstractScrollArea>

#include "ui/scene/lanes.hpp"
#include "ui/state/workspace.hpp"
#include "ui/timeline/cached_picture.hpp"

namespace antstick::ui {

/// The lanes of run A. The wheel scrolls, and with Ctrl it zooms. A click goes to an agent at a step, and a
/// drag scrubs.
class LanesView : public QAbstractScrollArea {
  Q_OBJECT

 public:
  enum class Order : std::uint8_t { Arrival, Waits, Number };

  explicit LanesView(Workspace& workspace);

  /// The controls that sort, filter and zoom it.
  QWidget* makeBar();

  const std::vector<AgentId>& rows() const { return rows_; }
  /// There must be a run.
  Lanes lanes() const;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }
  void showEvent(QShowEvent* /*event*/) override { listRows(); }
  void scrollContentsBy(int /*dx*/, int /*dy*/) override { redraw(); }
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;

 private:
  void sortBy(Order order);
  /// Lists only the selected agents and those that they deal with.
  void setFiltered(bool filtered);
  /// Makes the rows so thin that all fit.
  void setSqueezed(bool squeezed);
  /// Stretches time around the clock.
  void zoom(double factor);

  QRectF area() const;
  double rowHeight() const;
  void listRows();
  void followSelection();
  void followClock();
  void zoomAt(double x, double factor);
  void arrange();
  void redraw();

  Workspace& workspace_;
  Order order_ = Order::Arrival;
  bool filtered_ = false;
  bool squeezed_ = false;
  /// 1 shows the whole run.
  double zoom_ = 1;
  std::vector<AgentId> rows_;
  /// Set while a click in here selects, which must not take the rows from under the pointer.
  bool selecting_ = false;
  /// All but the cursor.
  CachedPicture backdrop_;
};

}  // namespace antstick::ui
