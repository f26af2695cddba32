#pragma once

#include <vector>

#include <QTabWidget>

#include "ui/state/workspace.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::ui {

/// The charts over time, which share the cursor and seek on a click, and those about the solver.
class ChartsPanel : public QTabWidget {
 public:
  explicit ChartsPanel(Workspace& workspace);
  QSize sizeHint() const override { return {900, 150}; }

 private:
  using Source = ChartData (*)(const History&, const Theme&);
  struct Slot {
    Chart* chart;
    Source source;
  };

  Slot makeSlot(const QString& id, Source source) const;
  void addPage(const QString& title, const std::vector<Slot>& page);
  void refill();
  void showSearch();
  void seek(double step);
  void showEventOf(EventKind kind);

  Workspace& workspace_;
  std::vector<Slot> overTime_;
  std::vector<Slot> aboutSolver_;
  std::optional<int> pageBeforeSearch_;
};

}  // namespace antstick::ui
