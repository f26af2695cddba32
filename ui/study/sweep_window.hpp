#pragma once

#include <QDialog>
#include <QProgressBar>
#include <QSettings>
#include <QTimer>

#include "ui/state/workspace.hpp"
#include "ui/study/sweep_form.hpp"
#include "ui/study/sweep_views.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// Runs methods on a folder of scenarios, or opens the CSV of such a sweep, and shows the results.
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

  void showRows();
  void openRow(int index);

  Workspace& workspace_;
  QSettings& settings_;
  std::vector<SweepRow> rows_;
  bool unsaved_ = false;
  /// What the user has had this window run, if the rows come from that. A file's rows never bring a command.
  std::optional<UserSolver> solver_;
  SweepForm* form_;
  SweepViews* views_;
  ShortLabel* status_;
  QTimer pace_;
  Worker worker_;
};

}  // namespace antstick::ui
