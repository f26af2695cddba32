#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QProgressBar>
#include <QSettings>
#include <QTimer>

#include "ui/state/workspace.hpp"
#include "ui/sweep/sweep_charts.hpp"
#include "ui/widgets/chart.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// Runs a folder of scenarios, or opens the CSV of such a sweep, and draws the paper's Figures 7 to 14.
/// It keeps its rows when closed.
class SweepWindow : public QDialog {
 public:
  SweepWindow(Workspace& workspace, QSettings& settings, QWidget* parent);

  void openCsv(const QString& path);
  bool isBusy() const { return worker_.isBusy(); }
  /// Whether the rows may go: they are saved, or the user says so.
  bool mayReplaceRows();
  /// Esc stops a sweep before it closes the window.
  void reject() override;

 private:
  QLayout* makeTools();
  void runFolder();
  void saveCsv();

  void redraw();
  void showRows();
  void openRow(const SweepRow& row);

  Workspace& workspace_;
  QSettings& settings_;
  std::vector<SweepRow> rows_;
  bool unsaved_ = false;
  std::vector<Chart*> charts_;
  std::vector<SweepChart> drawn_;
  QCheckBox* withTours_;
  ShortLabel* status_;
  QTimer pace_;
  Worker worker_;
};

}  // namespace antstick::ui
