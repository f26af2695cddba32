#pragma once

#include <vector>

#include <QScrollArea>

#include "ui/state/workspace.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::ui {

/// A column of charts: those over time, which share the cursor and seek on a click, and then those about the
/// solver.
class ChartsPanel : public QScrollArea {
 public:
  explicit ChartsPanel(Workspace& workspace);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  using Source = ChartData (*)(const History&, const Theme&);
  struct Slot {
    Chart* chart;
    Source source;
  };

  Slot makeSlot(const QString& id, Source source) const;
  void fitCharts();
  void tieToClock(Chart* chart);
  void refill();
  void refillValues();
  void showSearch();
  void seek(double step);
  void showEventOf(EventKind mark);

  Workspace& workspace_;
  std::vector<Slot> overTime_;
  std::vector<Slot> aboutSolver_;
  /// For the user's own quantities. They are made when they are first needed.
  std::vector<Chart*> ofValues_;
  bool showsSearch_ = false;
};

}  // namespace antstick::ui
