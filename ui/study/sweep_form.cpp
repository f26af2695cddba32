#include "ui/study/sweep_form.hpp"

#include <set>

#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QVBoxLayout>

#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/solver_dialog.hpp"

namespace antstick::ui {

SweepForm::SweepForm(QSettings& settings)
    : settings_(settings),
      list_(new QListWidget),
      agents_(makeLineEdit("sweepAgents", "Agents",
                           "Each scenario is solved with its first rows, once for each number",
                           R"((\d{1,6}[ ,]+)*\d{0,6})")),
      timeLimit_(new QDoubleSpinBox) {
  nameControl(list_, "sweepMethods", "Methods", "Tick the methods to run");
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  addMethod("My solver…", "A program of your own", {});
  // Those that solve what the user's solver does stand next to it.
  for (const bool alike : {true, false}) {
    for (const Method& method : methods()) {
      if ((method.mode == kTheirMode) == alike)
        addMethod(qt(method.name()) + " (" + qt(titleOf(method.mode)) + ")", qt(method.sentence),
                  {.setup = {.mode = method.mode}, .options = method.applyTo({})});
    }
  }
  addMethod("nrpa, as in the paper", "100 rollouts, for agents that start on the first goals",
            {.setup = {.mode = Mode::Cmapf, .startOnGoals = true},
             .options = {.router = Router::Nrpa, .iterations = 10}});
  for (int row = 1; row < list_->count(); ++row) {
    if (!rulesOf(methods_[row].setup.mode).hasTours() && methods_[row].options == Options())
      list_->item(row)->setCheckState(Qt::Checked);
  }
  agents_->setPlaceholderText("all, or such as 10, 20, 50");
  dressSpinBox(timeLimit_, "sweepTimeLimit", "Time limit",
               "For each run. Without one, our methods make a fixed effort, and your solver has 60 s");
  timeLimit_->setRange(0, 86'400);
  timeLimit_->setDecimals(1);
  timeLimit_->setSuffix(" s");
  timeLimit_->setSpecialValueText("none");

  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  for (QWidget* field : std::initializer_list<QWidget*>{list_, agents_, timeLimit_}) {
    layout->addWidget(makeLabel(field->accessibleName(), TextRole::Muted));
    layout->addWidget(field);
  }
  // Queued, so that the list is done with the click before a dialog blocks it.
  connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
    if (item == list_->item(0) && item->checkState() == Qt::Checked)
      QMetaObject::invokeMethod(this, &SweepForm::askForSolver, Qt::QueuedConnection);
  });
}

void SweepForm::addMethod(const QString& text, const QString& tip, SweepJob job) {
  auto* item = new QListWidgetItem(text, list_);
  item->setToolTip(plainTip(tip));
  item->setCheckState(Qt::Unchecked);
  methods_.push_back(std::move(job));
}

void SweepForm::askForSolver() {
  SolverDialog dialog(this, settings_, {});
  if (dialog.exec() == QDialog::Accepted) {
    methods_.front() = {.setup = {.mode = dialog.mode()}, .solver = dialog.solver()};
  } else {
    list_->item(0)->setCheckState(Qt::Unchecked);
  }
}

void SweepForm::chooseThePaper() {
  for (int row = 0; row < list_->count(); ++row) {
    const SweepJob& job = methods_[row];
    const bool isCompared = row > 0 && rulesOf(job.setup.mode).pairsFreely() &&
                            (job.options == Options() || job.options.assignment == Assignment::Given);
    list_->item(row)->setCheckState(isCompared || job.setup.startOnGoals ? Qt::Checked : Qt::Unchecked);
  }
  agents_->clear();
  timeLimit_->setValue(0);
}

std::vector<SweepJob> SweepForm::jobs() const {
  std::set<std::optional<int>> counts;
  for (const QString& number : agents_->text().split(QRegularExpression("[ ,]"), Qt::SkipEmptyParts))
    counts.insert(std::max(1, number.toInt()));
  if (counts.empty()) counts.emplace();
  std::vector<SweepJob> jobs;
  for (const std::optional<int> count : counts) {
    for (int row = 0; row < list_->count(); ++row) {
      if (list_->item(row)->checkState() != Qt::Checked) continue;
      SweepJob& job = jobs.emplace_back(methods_[row]);
      job.setup.agents = count;
      if (timeLimit_->value() > 0) job.options.timeLimit = timeLimit_->value();
    }
  }
  return jobs;
}

}  // namespace antstick::ui
