#pragma once

#include <QWidget>

#include "ui/state/study_design.hpp"
#include "ui/widgets/controls.hpp"

class QListWidget;
class QSettings;

namespace antstick::ui {

/// The variants and the samples of a study.
class StudyForm : public QWidget {
 public:
  StudyForm(const Shelf& shelf, QSettings& settings);

  /// All but for its folder.
  StudyDesign design() const;
  /// Of a design without methods.
  void setDesign(const StudyDesign& design);
  /// `given` against `sum`, on all agents, and NRPA as the paper has it.
  void chooseThePaper();

 private:
  void listRuns(const std::vector<EntryId>& ticked);
  void listMethods();
  void askForSolver();

  const Shelf& shelf_;
  QSettings& settings_;
  QListWidget* runs_;
  QListWidget* list_;
  /// One for each row of that list. The user's solver is the first, and the paper's NRPA the last.
  std::vector<SweepJob> methods_;
  /// The order of the ticked runs, where it is not that of their list.
  std::vector<EntryId> order_;
  QLineEdit* agents_;
  QLineEdit* delays_;
  QComboBox* samples_;
  QSpinBox* seeds_;
  QDoubleSpinBox* timeLimit_;
};

}  // namespace antstick::ui
