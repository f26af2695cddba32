#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// The map, and the rival's while two runs are compared: beside it, or below it if that makes both larger.
class Stage : public QWidget {
 public:
  explicit Stage(Workspace& workspace);

  QWidget* mainMap() const { return focusProxy(); }

 protected:
  void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }

 private:
  void arrange();

  Workspace& workspace_;
  QWidget* rival_;
  ShortLabel* mainTitle_;
  ShortLabel* rivalTitle_;
  QBoxLayout* titles_;
  QBoxLayout* maps_;
};

}  // namespace antstick::ui
