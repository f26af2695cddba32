#pragma once

#include <QListWidget>

#include "ui/panels/run_row.hpp"

namespace antstick::ui {

/// The shelf as a list. A click shows a run, and each row has buttons to compare, pin and remove it.
class RunsPanel : public QListWidget {
 public:
  explicit RunsPanel(Workspace& workspace);

  QSize sizeHint() const override;
  QSize minimumSizeHint() const override {
    return {100, std::min(sizeHint().height(), 4 * fontMetrics().height())};
  }
  /// The list grows into this much height before it scrolls. It takes four rows even if they are more.
  void setRoom(int height);

 protected:
  void mousePressEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  bool viewportEvent(QEvent* event) override;

 private:
  void addCommands();
  void refresh();
  void revealSides();
  /// Null past the end.
  const Entry* entryIn(int row) const;
  QString tipFor(const Entry& entry, RunRow::Part part) const;
  void toggleB(const Entry& entry);
  void rename(const Entry& entry);
  void remove(const Entry& entry);

  Workspace& workspace_;
  QMenu* menu_;
  int room_ = 0;
};

}  // namespace antstick::ui
