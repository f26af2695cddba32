#pragma once

#include <QWidget>

#include "ui/teaching/lesson.hpp"

namespace antstick::ui {

/// A few labelled bars on one scale. Hidden while there are none.
class BarView : public QWidget {
 public:
  BarView() { setObjectName("lessonBars"); }

  void setBars(std::vector<Bar> bars);
  QSize sizeHint() const override { return {100, countOf(bars_) * rowHeight()}; }
  QSize minimumSizeHint() const override { return sizeHint(); }

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  int rowHeight() const { return fontMetrics().height() * 5 / 4; }

  std::vector<Bar> bars_;
};

}  // namespace antstick::ui
