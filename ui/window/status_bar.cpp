#include "ui/window/status_bar.hpp"

#include <QProgressBar>

#include "solver/check/verdict.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

StatusBar::StatusBar(Workspace& workspace, QAction* stop) {
  setSizeGripEnabled(false);
  setContentsMargins(8, 0, 8, 0);
  auto* pointer = new ShortLabel("underPointer", TextRole::Muted);
  addWidget(pointer, 1);
  // A remark is about the step at which it was made.
  connect(&workspace, &Workspace::hinted, this, [this, pointer, &workspace](const QString& text) {
    pointer->setFullText(text);
    hintedAt_ = workspace.step();
  });
  connect(&workspace.playback, &Playback::stepChanged, this, [this, pointer, &workspace] {
    if (workspace.step() != hintedAt_) pointer->setFullText({});
  });

  showProgressOf(workspace.producer.worker());
  showProgressOf(workspace.tracing.worker());
  showProgressOf(workspace.advising.worker());
  showProgressOf(workspace.writer);
  QToolButton* stopping = makeButton(stop, Qt::ToolButtonTextBesideIcon);
  stopping->setMaximumHeight(fontMetrics().height() + 4);
  addPermanentWidget(stopping);
  stopping->hide();
  connect(stop, &QAction::enabledChanged, stopping, &QWidget::setVisible);
  auto* settle = new QToolButton;
  nameControl(settle, "settleNow", "Use the best so far",
              "End the search with its best result (Ctrl+Return)");
  settle->setText(settle->accessibleName());
  settle->setFocusPolicy(Qt::TabFocus);
  settle->setMaximumHeight(fontMetrics().height() + 4);
  addPermanentWidget(settle);
  settle->hide();
  Producer& producer = workspace.producer;
  connect(settle, &QToolButton::clicked, &producer, &Producer::settle);
  connect(&producer, &Producer::searchChanged, this, [settle, &producer] {
    settle->setVisible(producer.search().canSettle && !producer.search().draft);
  });

  QLabel* verdict = makeLabel({}, TextRole::Muted);
  verdict->setObjectName("verdict");
  addPermanentWidget(verdict);
  connect(&workspace.screen, &Screen::stageChanged, this, [verdict, &workspace] {
    verdict->setVisible(workspace.showsRun());
    if (!workspace.showsRun()) return;
    const Run& run = workspace.run();
    const std::string words = verdictOf(run);
    verdict->setEnabled(!workspace.isStale());
    verdict->setText(qt((workspace.isStale() ? "Earlier run: "
                         : workspace.rival() ? "A: "
                                             : "") +
                        run.instance.map().sizeInWords() + " · " +
                        counted(run.instance.agentCount(), "agent") +
                        (words == "valid" ? " · plan " : " · ") + words +
                        (run.seconds.total() == 0 ? "" : " · solved in " + duration(run.seconds.total()))));
  });
}

void StatusBar::showProgressOf(const Worker& worker) {
  QLabel* task = makeLabel();
  auto* bar = new QProgressBar;
  nameControl(bar, "progress", "Progress", "How far the current task has come. Esc stops it");
  bar->setTextVisible(false);
  bar->setFixedWidth(140);
  for (QWidget* widget : std::initializer_list<QWidget*>{task, bar}) {
    addPermanentWidget(widget);
    widget->hide();
    connect(&worker, &Worker::busyChanged, widget,
            [widget, &worker] { widget->setVisible(worker.isBusy()); });
  }
  connect(&worker, &Worker::progressed, this, [=](const QString& what, double fraction) {
    task->setText(what + "…");
    // With no figure to show, the bar just moves.
    bar->setMaximum(fraction > 0 ? 100 : 0);
    bar->setValue(qRound(fraction * 100));
  });
}

}  // namespace antstick::ui
