#pragma once

#include <QWidget>

#include "solver/study/sweep.hpp"

class QDoubleSpinBox;
class QLineEdit;
class QListWidget;
class QSettings;

namespace antstick::ui {

/// What a sweep is to run on each scenario: methods, agent counts and a time limit.
class SweepForm : public QWidget {
 public:
  explicit SweepForm(QSettings& settings);

  /// All but for their scenario.
  std::vector<SweepJob> jobs() const;
  /// `given` against `sum`, on all agents, and NRPA as the paper has it.
  void chooseThePaper();

 private:
  void addMethod(const QString& text, const QString& tip, SweepJob job);
  void askForSolver();

  QSettings& settings_;
  QListWidget* list_;
  /// One for each row of the list. The user's solver is the first, and the paper's NRPA the last.
  std::vector<SweepJob> methods_;
  QLineEdit* agents_;
  QDoubleSpinBox* timeLimit_;
};

}  // namespace antstick::ui
