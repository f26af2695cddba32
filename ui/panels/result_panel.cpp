#include "ui/panels/result_panel.hpp"

#include "solver/model/figures.hpp"
#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

/// What a reader of these figures might wonder about.
QString remarkOn(const Run& run) {
  if (run.instance.agentCount() == 0) return {};
  if (!run.hasPlannedRoutes()) {
    QString text = run.details().solver.empty() ? "" : "Solver: " + qt(run.details().solver) + ".";
    for (const std::string& note : run.details().notes) text += " " + qt(note);
    return text.trimmed();
  }
  if (run.hasTours()) {
    const double objective =
        objectiveOf(run.metrics.assignedLongest, run.metrics.assignedDistance, run.instance.agentCount());
    return run.objectiveBound > 0
               ? qt("The objective is " + decimal(100 * (objective / run.objectiveBound - 1), 1) +
                    "% above the proven bound.")
               : QString();
  }
  switch (run.options.assignment) {
    case Assignment::Sum:
    case Assignment::Jv:
    case Assignment::Hungarian:
      if (run.metrics.events[EventKind::Swap] > 0) return {};
      return "No swaps: a swap would shorten the total distance, which is already the least. Choose “As "
             "listed” to see some.";
    case Assignment::Given: return "Agents trade goals on the way, so this is no solution of labelled MAPF.";
    case Assignment::Makespan:
      if (run.options.planner == Planner::Ants || !run.events.empty()) break;
      return "The planner schedules every move and wait in advance, so there are no events.";
    case Assignment::Greedy: break;
  }
  return {};
}

}  // namespace

ResultPanel::ResultPanel(Workspace& workspace)
    : workspace_(workspace), grid_(new QGridLayout), remark_(makeLabel({}, TextRole::Muted)) {
  grid_->setVerticalSpacing(3);
  grid_->setColumnStretch(0, 1);
  remark_->setObjectName("remark");
  remark_->setWordWrap(true);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(8);
  layout->addWidget(makeLabel("Result", TextRole::Heading));
  layout->addLayout(grid_);
  layout->addWidget(remark_);
  connect(&workspace, &Workspace::runChanged, this, &ResultPanel::showFigures);
  connect(&workspace.editor, &Editor::changed, this, &ResultPanel::showRemark);
  connect(&workspace.producer, &Producer::requestChanged, this, &ResultPanel::showRemark);
  connect(&workspace.producer.worker(), &Worker::busyChanged, this, &ResultPanel::showRemark);
  connect(&workspace, &Workspace::rivalChanged, this, [this] { setVisible(!workspace_.rival()); });
}

ResultPanel::Row& ResultPanel::row(int index) {
  if (index == countOf(rows_)) {
    rows_.push_back({makeLabel({}, TextRole::Muted), makeLabel()});
    grid_->addWidget(rows_.back().name, index, 0);
    grid_->addWidget(rows_.back().value, index, 1, Qt::AlignRight);
  }
  return rows_[index];
}

void ResultPanel::showFigures() {
  const Run& run = workspace_.history()->run();
  used_ = 0;
  for (const Figure& figure : figuresOf(run)) {
    if (figure.key == "crossings" && run.instance.connectivity == Connectivity::Four) continue;
    const Row& labels = row(used_++);
    labels.name->setText(qt(figure.label) +
                         (figure.key == "makespan" && isMakespanOptimal(run) && run.metrics.makespan > 0
                              ? " (proven optimal)"
                              : ""));
    labels.name->setObjectName(qt(figure.key) + "Label");
    labels.name->setToolTip(plainTip(qt(figure.meaning)));
    labels.value->setText(qt(figure.text()));
    nameControl(labels.value, qt(figure.key), qt(figure.label), qt(figure.meaning));
  }
  for (int i = used_; i < countOf(rows_); ++i) rows_[i].value->setObjectName("");
  showRemark();
}

void ResultPanel::showRemark() {
  if (workspace_.history() == nullptr) return;
  const Run& run = workspace_.history()->run();
  const bool fresh = workspace_.producer.isCurrent() || workspace_.producer.worker().isBusy();
  const bool sketchHasNoPlan = !fresh && workspace_.editor.isActive();
  for (int i = 0; i < countOf(rows_); ++i) {
    rows_[i].name->setVisible(i < used_ && !sketchHasNoPlan);
    rows_[i].value->setVisible(i < used_ && !sketchHasNoPlan);
  }
  if (fresh) {
    remark_->setText(remarkOn(run));
  } else if (sketchHasNoPlan) {
    remark_->setText(workspace_.editor.trouble());
  } else {
    remark_->setText(qt("This is the earlier run: " + run.instance.scenarioName + ", " +
                        counted(run.instance.agentCount(), "agent") + ", " +
                        (run.hasPlannedRoutes() ? methodFor(run.instance.mode, run.options).title()
                                                : run.details().fileName) +
                        "."));
  }
}

}  // namespace antstick::ui
