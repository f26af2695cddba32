#include "ui/panels/result_panel.hpp"

#include <QEvent>

#include "solver/model/events.hpp"
#include "solver/model/figures.hpp"
#include "ui/strings.hpp"
#include "ui/theme/icons.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/veil.hpp"

namespace antstick::ui {
namespace {

constexpr int kFirstFigures = 3;

/// What a reader of these figures might wonder about.
QString remarkOn(const Run& run) {
  if (run.instance.agentCount() == 0) return {};
  if (!run.details().notes.empty()) {
    const QString solver = run.details().solver.empty() ? "" : "Solver: " + qt(run.details().solver) + ". ";
    return (solver + qtList(run.details().notes).join(' ')).trimmed();
  }
  if (run.hasTours() || !run.hasPlannedRoutes()) return {};
  if (run.options.range) return "No planner leads these agents. Select one to see what it has heard.";
  switch (run.options.assignment) {
    case Assignment::Sum:
    case Assignment::Jv:
    case Assignment::Hungarian:
      if (run.metrics.events[EventKind::Swap] > 0) return {};
      return "No swaps: a swap would shorten the total distance, which is already the least. Choose “As "
             "listed” to see some.";
    case Assignment::Given: return "Agents trade goals on the way, so this is no solution of labelled MAPF.";
    case Assignment::Makespan:
      if (run.options.planner == Planner::Ants || !eventsOf(run).empty()) break;
      return "The planner schedules every move and wait in advance, so there are no events.";
    case Assignment::Greedy: break;
  }
  return {};
}

/// The paper's Table 1 counts cells where we count moves, so each agent adds one.
Figure routeCellsOf(const Run& run) {
  return {"route_cells", run.instance.map().isRoadmap() ? "Route places" : "Route cells",
          "The cells on all routes before the simulation, starts included. The paper's Table 1 calls this "
          "the sum-of-cost",
          run.metrics.assignedDistance + run.plan.agentCount()};
}

/// Nothing is a share of 0, and there the two numbers speak for themselves.
QString shareText(const Figure& a, const Figure& b) {
  if (a.number() == b.number()) return "same";
  if (b.number() <= 0) return "more";
  const double percent = 100 * std::abs(a.number() / b.number() - 1);
  return (a.number() > b.number() ? "+" : "−") +
         qt(percent < 0.1  ? rounded(percent, 1)
            : percent < 10 ? decimal(percent, 1)
                           : grouped(std::llround(percent))) +
         "%";
}

bool isProven(const Run& run, const Figure& figure, Step bound) {
  if (figure.key == "makespan") return run.hasMakespanBound() && run.metrics.makespan == bound && bound > 0;
  return figure.key == "sum_of_costs" && run.hasCostBound() && isProvenOptimal(run);
}

}  // namespace

ResultPanel::ResultPanel(Workspace& workspace)
    : workspace_(workspace),
      figures_(new QWidget),
      grid_(new QGridLayout(figures_)),
      more_(makeButton(makeAction(this, {"moreFigures", "More figures", "Show or hide the other figures"}),
                       Qt::ToolButtonTextBesideIcon)),
      remark_(makeParagraph("remark", TextRole::Muted)) {
  figures_->setObjectName("figures");
  grid_->setContentsMargins(0, 0, 0, 0);
  grid_->setVerticalSpacing(3);
  grid_->setHorizontalSpacing(9);
  grid_->setColumnStretch(0, 1);
  grid_->setColumnMinimumWidth(1, 30);
  auto* layout = makeColumn(this, {}, 8);
  layout->addWidget(figures_);
  layout->addWidget(more_, 0, Qt::AlignLeft);
  layout->addWidget(remark_);
  more_->defaultAction()->setCheckable(true);
  more_->setProperty("quiet", true);
  more_->hide();
  more_->setIconSize({12, 12});
  connect(more_->defaultAction(), &QAction::toggled, this, &ResultPanel::showFigures);
  connect(&workspace.insight, &Insight::changed, this, &ResultPanel::showFigures);
  dimWhileStale(figures_, workspace);
  connect(&workspace.comparison, &Comparison::changed, this, &ResultPanel::showFigures);
  connect(&workspace.screen, &Screen::stageChanged, this, &ResultPanel::showRemark);
}

void ResultPanel::fill(int index, const QStringList& texts, const QString& id, const QString& tip) {
  constexpr std::array kEndings{"Label", "", "B", "Share"};
  if (index == countOf(rows_)) {
    Row& row = rows_.emplace_back();
    for (int column = 0; column < countOf(row); ++column) {
      row[column] = makeLabel({}, index == 0        ? TextRole::Heading
                                  : column % 3 == 0 ? TextRole::Muted
                                                    : TextRole::Body);
      if (column > 0) row[column]->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
      grid_->addWidget(row[column], index, column);
      if (column < 2) row[column]->installEventFilter(this);
    }
  }
  for (int column = 0; column < countOf(kEndings); ++column) {
    QLabel* label = rows_[index][column];
    label->setText(texts.value(column));
    label->setVisible(column < texts.size() &&
                      (index <= kFirstFigures || more_->isChecked() || workspace_.rival()));
    label->setProperty("figure", id);
    nameControl(label, id.isEmpty() ? id : id + kEndings[column], texts.value(0), tip);
  }
  rows_[index][0]->setWordWrap(texts.size() > 2);
}

bool ResultPanel::eventFilter(QObject* watched, QEvent* event) {
  const Profile* profile = workspace_.insight.profile();
  if (profile == nullptr || (event->type() != QEvent::Enter && event->type() != QEvent::MouseButtonPress))
    return false;
  const auto cause =
      causeOf(watched->property("figure").toString().toStdString(), *workspace_.history(), *profile);
  qobject_cast<QWidget*>(watched)->setCursor(cause ? Qt::PointingHandCursor : Qt::ArrowCursor);
  if (cause && event->type() == QEvent::MouseButtonPress) workspace_.navigator.goTo(*cause);
  return false;
}

void ResultPanel::showFigures() {
  if (workspace_.history() == nullptr) return;
  const Run& run = workspace_.run();
  int used = 0;
  grid_->setColumnMinimumWidth(2, workspace_.rival() ? 30 : 0);
  if (const SharedHistory& rival = workspace_.rival()) {
    fill(used++, {"Result", "A", "B", "A is"}, "result",
         "The figures of both runs, and how far A's lie above or below B's");
    aboutFigures_ = sentencesOf(doubtsAboutComparing(run.instance, rival->run().instance));
    auto shared = sharedFigures(run, rival->run());
    if (run.hasMakespanBound() && rival->run().hasMakespanBound() && !run.fork && !rival->run().fork)
      shared.emplace_back(routeCellsOf(run), routeCellsOf(rival->run()));
    for (const auto& [a, b] : shared)
      fill(used++, {qt(a.label), qt(a.text()), qt(b.text()), shareText(a, b)}, qt(a.key), qt(a.meaning));
  } else {
    // How a file was read bears on its verdict, so that is never folded away.
    aboutFigures_ = more_->isChecked() || !run.details().notes.empty() ? remarkOn(run) : QString();
    fill(used++, {"Result"}, "result", "The figures of the run on screen");
    const Step bound =
        std::max(run.makespanBound,
                 workspace_.insight.profile() != nullptr ? workspace_.insight.prospect().atLeast : 0);
    for (Figure& figure : shownFiguresOf(run)) {
      if (figure.key == "makespan_lower_bound") figure.value = Total{bound};
      if (figure.key == "crossings" && run.instance.connectivity == Connectivity::Four) continue;
      fill(used++,
           {qt(figure.label) + (isProven(run, figure, bound) ? " (proven optimal)" : ""), qt(figure.text())},
           qt(figure.key), qt(figure.meaning));
    }
  }
  while (used < countOf(rows_)) fill(used++, {}, {}, {});
  showRemark();
}

void ResultPanel::showRemark() {
  if (workspace_.history() == nullptr) return;
  figures_->setVisible(!workspace_.editor.hidesRun());
  more_->setVisible(!workspace_.editor.hidesRun() && !workspace_.rival());
  more_->defaultAction()->setIcon(icon(more_->isChecked() ? "unfolded" : "folded"));
  if (workspace_.editor.hidesRun()) {
    remark_->setText(workspace_.editor.trouble());
  } else if (workspace_.isStale()) {
    remark_->setText("This is the earlier run: " + workspace_.shelf.a()->label +
                     ". Click it in the list to go back to it.");
  } else {
    remark_->setText(aboutFigures_);
  }
}

}  // namespace antstick::ui
