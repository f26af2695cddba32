#pragma once

#include <QFormLayout>
#include <QWidget>

#include "ui/drawing/editor.hpp"
#include "ui/files/opener.hpp"
#include "ui/panels/count_control.hpp"
#include "ui/panels/method_choices.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

/// The files and the options. Every change is solved at once.
class ProblemPanel : public QWidget {
 public:
  ProblemPanel(Producer& producer, Opener& opener, Editor& editor);

 private:
  void addMapRows();
  void addInstanceRows();
  void addFleetRows();
  void addSolverRows();
  void chooseMethod();
  void addRow(const QString& label, QWidget* field);
  /// Applies `edit(setup, options)` to the problem, unless the panel is only showing it.
  void change(const std::function<void(Setup&, Options&)>& edit);
  void refresh();
  void showFleet(const SolveSource& problem);
  void showMap(const NamedMap& map);
  void listScenarios(const SolveSource& problem);

  Producer& producer_;
  Opener& opener_;
  Editor& editor_;
  QFormLayout* form_;
  ShortLabel* map_;
  QComboBox* mapChoice_;
  QDoubleSpinBox* cellSize_;
  QDoubleSpinBox* stepLength_;
  QComboBox* scenario_;
  QComboBox* mode_;
  CountControl* agents_;
  CountControl* goals_;
  QCheckBox* startOnGoals_;
  QCheckBox* allowSpares_;
  QComboBox* moves_;
  QSpinBox* capacity_;
  QSpinBox* handover_;
  QDoubleSpinBox* rate_;
  QSpinBox* steps_;
  QDoubleSpinBox* stepTime_;
  MethodBox* method_;
  QSpinBox* range_;
  QSpinBox* level_;
  QSpinBox* iterations_;
  QSpinBox* seed_;
  QDoubleSpinBox* timeLimit_;
  bool refreshing_ = false;
};

}  // namespace antstick::ui
