#pragma once

#include <QDialog>

#include "solver/sources/source.hpp"
#include "ui/jobs/worker.hpp"
#include "ui/widgets/controls.hpp"

class QPlainTextEdit;
class QSettings;

namespace antstick::ui {

/// Asks how to run the user's solver. It begins with the last answer, which it never runs unasked.
class SolverDialog : public QDialog {
 public:
  /// Try uses `problem`, or else a tiny instance.
  SolverDialog(QWidget* parent, QSettings& settings, std::optional<SolveSource> problem);

  UserSolver solver() const;
  Mode mode() const;
  void accept() override;

 private:
  QLayout* makeButtons();
  void chooseProgram();
  void tryIt();
  void tell(const QString& verdict, const QString& output = {});

  QSettings& settings_;
  SolveSource problem_;
  QPlainTextEdit* command_;
  QComboBox* mode_;
  QComboBox* input_;
  QLineEdit* folder_;
  QCheckBox* optimal_;
  QLabel* verdict_;
  QPlainTextEdit* output_;
  Worker worker_;
};

/// Shows what a solver has printed, scrolled to its end.
void showSolverOutput(QWidget* parent, const QString& output);

}  // namespace antstick::ui
