#pragma once

#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

#include "solver/experiment/stress.hpp"
#include "ui/state/workspace.hpp"
#include "ui/widgets/chart.hpp"

namespace antstick::ui {

/// Tries many random delays on run A, and on B too, and charts the makespans. A click opens any trial as a
/// fork.
class StressWindow : public QDialog {
  Q_OBJECT

 public:
  StressWindow(Workspace& workspace, QWidget* window);

  /// Shows the window, and tests the runs that are on screen.
  void start();

 protected:
  void hideEvent(QHideEvent* /*event*/) override { stop(); }

 private:
  struct Tested {
    EntryId id;
    QString name;
    bool tradesGoals = false;
    Step makespan = 0;
    /// For each probability that is done, the makespan of each trial.
    std::vector<std::vector<Step>> makespans;
  };

  void layOut();
  void stop();
  void plot();
  void listCosts(const std::vector<DelayCost>& costs);
  void openFork(const Tested& tested, const Change& change);

  Workspace& workspace_;
  std::vector<Tested> tested_;
  std::vector<DelayCost> costs_;
  QSpinBox* trials_;
  QPushButton* run_;
  QProgressBar* progress_;
  QLabel* verdict_;
  Chart* chart_;
  QLabel* costlyTitle_;
  QListWidget* costly_;
  Worker worker_;
};

}  // namespace antstick::ui
