#include "ui/window/docks.hpp"

#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>
#include <QtMath>

#include "ui/charts/charts_panel.hpp"
#include "ui/panels/agents_panel.hpp"
#include "ui/panels/changes_panel.hpp"
#include "ui/panels/events_panel.hpp"
#include "ui/panels/inspector.hpp"
#include "ui/panels/notes_panel.hpp"
#include "ui/panels/problem_panel.hpp"
#include "ui/panels/reading_panel.hpp"
#include "ui/panels/result_panel.hpp"
#include "ui/panels/runs_panel.hpp"
#include "ui/panels/summary_panel.hpp"
#include "ui/timeline/diagram_view.hpp"
#include "ui/timeline/lanes_view.hpp"
#include "ui/widgets/actions.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/veil.hpp"

namespace antstick::ui {
namespace {

/// Raised whenever the docks change, so that a layout saved for other docks gives way to the default.
constexpr int kLayoutVersion = 2;

/// The list of runs, which takes the height that the problem and the result below it leave.
class ProblemColumn : public QWidget {
 public:
  explicit ProblemColumn(Workspace& workspace) : runs_(new RunsPanel(workspace)), lower_(new QWidget) {
    auto* layout = makeColumn(lower_, {12, 2, 12, 8}, 8);
    layout->addWidget(makeLabel("Problem", TextRole::Heading));
    layout->addWidget(new ProblemPanel(workspace.producer, workspace.opener, workspace.editor));
    layout->addWidget(new ReadingPanel(workspace.producer, workspace.shelf));
    layout->addSpacing(8);
    layout->addWidget(new ResultPanel(workspace));
    layout->addStretch();
    QScrollArea* scroller = makeScroller(lower_);
    scroller->setMinimumWidth(scroller->fontMetrics().averageCharWidth() * 33);
    auto* parts = makeColumn(this, {}, 8);
    parts->addWidget(runs_);
    parts->addWidget(scroller, 1);
  }

 protected:
  bool event(QEvent* event) override {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
      runs_->setRoom(height() - lower_->sizeHint().height());
    return QWidget::event(event);
  }

 private:
  RunsPanel* runs_;
  QWidget* lower_;
};

/// A plain heading, which still serves as the handle to drag the panel by.
QWidget* dockHeading(QWidget* title, const QList<QAction*>& actions = {}) {
  auto* heading = new QWidget;
  auto* layout = makeRow(heading, {0, 0, 4, 0}, 0);
  layout->addWidget(title);
  layout->addStretch();
  for (QAction* action : actions) layout->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
  return heading;
}

QWidget* dockTitle(const QString& text) {
  QLabel* label = makeLabel(text, TextRole::Heading);
  label->setContentsMargins(12, 7, 0, 7);
  return label;
}

/// The summary is in front until something is selected, and the inspector from then on.
QDockWidget* addPages(QDockWidget* dock, Workspace& workspace, const DebugMenu& debug) {
  auto* pages = new QStackedWidget;

  auto* tabs = new QTabBar;
  nameControl(tabs, "pageTabs", "Summary or inspector", "The whole run, or the selection at this step");
  tabs->setDrawBase(false);
  tabs->setUsesScrollButtons(false);
  pages->addWidget(new SummaryPanel(workspace));
  pages->addWidget(new Inspector(workspace));
  for (const char* title : {"Summary", "Inspector"}) tabs->addTab(title);
  QObject::connect(tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
  QObject::connect(&workspace.screen, &Screen::focusChanged, tabs,
                   [tabs, &workspace] { tabs->setCurrentIndex(workspace.screen.focus().isEmpty() ? 0 : 1); });
  // A stack raises its page over all its other children, the veil included.
  auto* holder = new QWidget;
  holder->setObjectName("pages");
  auto* layout = makeColumn(holder, {});
  layout->addWidget(pages);
  dock->setWidget(holder);
  dock->setTitleBarWidget(dockHeading(tabs, {debug.followAction, debug.backAction}));
  dock->setWindowTitle("Summary and inspector");
  return dock;
}

/// A dock begins as wide as its content would like to be, and tables would like a lot.
class NarrowTabs : public QTabWidget {
 public:
  QSize sizeHint() const override { return {fontMetrics().averageCharWidth() * 47, 300}; }
};

void giveCornersToColumns(QMainWindow* window) {
  window->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
  window->setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
}

/// The panel keeps its room, so that the map does not jump between two strokes.
void blankWhileRunIsHidden(QWidget* panel, Workspace& workspace) {
  QSizePolicy policy = panel->sizePolicy();
  policy.setRetainSizeWhenHidden(true);
  panel->setSizePolicy(policy);
  QObject::connect(&workspace.screen, &Screen::stageChanged, panel,
                   [panel, &workspace] { panel->setVisible(workspace.showsRun()); });
}

QWidget* tableTabs(Workspace& workspace, const DebugMenu& debug) {
  auto* tabs = new NarrowTabs;
  tabs->setObjectName("tables");
  nameControl(
      tabs->tabBar(), "tableTabs", "Tables",
      "The charts, the events, the agents, the breakpoints and bookmarks, or what changes from A to B");
  tabs->addTab(new ChartsPanel(workspace), "Charts");
  tabs->widget(tabs->addTab(new EventsPanel(workspace), "Events"))->setObjectName("events");
  QObject::connect(&workspace.producer, &Producer::searchChanged, tabs,
                   [tabs, &workspace, searching = false]() mutable {
                     if (!std::exchange(searching, workspace.producer.search().hasChart()) && searching)
                       tabs->setCurrentIndex(0);
                   });
  tabs->addTab(new AgentsPanel(workspace), "Agents");
  const int notesTab = tabs->addTab(new NotesPanel(workspace, debug.noteActions), "Marks");
  // Qt would hand the focus of the page that goes to the new page's first control, which then takes the
  // playback keys.
  QObject::connect(tabs, &QTabWidget::currentChanged, tabs, [tabs] {
    auto* window = qobject_cast<QMainWindow*>(tabs->window());
    if (window != nullptr && tabs->currentWidget()->isAncestorOf(window->focusWidget()))
      window->centralWidget()->setFocus();
  });
  const int changesTab = tabs->addTab(new ChangesPanel(workspace), "Changes");
  tabs->setTabVisible(changesTab, false);
  for (int tab = 0; tab < tabs->count(); ++tab) {
    // During a search for tours, the charts show that search.
    dimWhileStale(tabs->widget(tab), workspace,
                  [tab, &workspace] { return tab == 0 && workspace.producer.search().hasChart(); });
  }
  QObject::connect(&workspace.screen, &Screen::rivalChanged, tabs, [=, &workspace] {
    const bool comparing = workspace.rival() != nullptr;
    if (comparing == tabs->isTabVisible(changesTab)) return;
    if (!comparing && tabs->currentIndex() == changesTab) tabs->setCurrentIndex(0);
    tabs->setTabVisible(changesTab, comparing);
    if (comparing && !workspace.run().fork) tabs->setCurrentIndex(changesTab);
  });
  QObject::connect(&workspace.notebook, &Notebook::changed, tabs, [=, &workspace] {
    const Notes& notes = workspace.notebook.notes();
    const std::size_t count = notes.bookmarks.size() + notes.breakpoints.size();
    tabs->setTabText(notesTab, count == 0 ? "Marks" : QString("Marks (%1)").arg(count));
  });
  return tabs;
}

}  // namespace

Docks::Docks(Workspace& workspace, QMainWindow* window, const ViewMenu& view, QMenu* menu,
             const DebugMenu& debug)
    : window_(window),
      problem_(addDock("Problem", new ProblemColumn(workspace), dockHeading(dockTitle("Runs")), menu)),
      inspector_(addPages(addDock("Inspector", nullptr, nullptr, menu), workspace, debug)),
      tables_(addDock("Tables", tableTabs(workspace, debug), new QWidget, menu)) {
  for (const QDockWidget* dock : {inspector_, tables_}) blankWhileRunIsHidden(dock->widget(), workspace);
  dimWhileStale(inspector_->widget(), workspace);
  const auto* summary = inspector_->findChild<QTextBrowser*>("summary");
  QObject::connect(
      summary, &QTextBrowser::textChanged, inspector_,
      [this, summary, &workspace] {
        if (summary->isVisible() && workspace.insight.profile() != nullptr)
          fitSummary(qCeil(summary->document()->size().height()) - summary->viewport()->height());
      },
      Qt::QueuedConnection);
  problem_->setWindowTitle("Runs and problem");
  tables_->setWindowTitle("Charts and tables");
  auto* lanes = new LanesView(workspace);
  addDrawer(workspace, view.lanesAction, lanes, lanes->makeBar());
  auto* diagram = new DiagramView(workspace);
  addDrawer(workspace, view.diagramAction, diagram, diagram->makeBar());
  resetLayout();
}

void Docks::addDrawer(Workspace& workspace, QAction* toggle, QWidget* content, QWidget* bar) {
  QAction* close = makeAction(content, {"close", "Close", "Close this panel"});
  auto* heading = new QWidget;
  auto* layout = makeRow(heading, {0, 0, 4, 0}, 0);
  layout->addWidget(dockTitle(toggle->iconText()));
  layout->addWidget(bar, 1);
  layout->addWidget(makeButton(close));
  QDockWidget* dock = drawers_.emplace_back(addDock(toggle->iconText(), content, heading, nullptr));
  blankWhileRunIsHidden(content, workspace);
  dimWhileStale(content, workspace);
  QObject::connect(close, &QAction::triggered, dock, &QWidget::hide);
  QObject::connect(dock->toggleViewAction(), &QAction::toggled, toggle, &QAction::setChecked);
  QObject::connect(toggle, &QAction::triggered, dock, [this, dock](bool open) {
    const bool first = std::ranges::all_of(drawers_, &QWidget::isHidden);
    dock->setVisible(open);
    if (!open || dock->isFloating()) return;
    if (first) window_->resizeDocks({dock}, {window_->height() * 3 / 10}, Qt::Vertical);
    window_->resizeDocks({drawers_.begin(), drawers_.end()},
                         QList<int>(countOf(drawers_), window_->centralWidget()->width() / 2),
                         Qt::Horizontal);
  });
}

QDockWidget* Docks::addDock(const QString& title, QWidget* content, QWidget* heading, QMenu* menu) {
  auto* dock = new QDockWidget(title, window_);
  dock->setObjectName("dock" + title);
  dock->setWidget(content);

  dock->setTitleBarWidget(heading);
  if (menu != nullptr) menu->addAction(dock->toggleViewAction());
  return dock;
}

bool Docks::shareAColumn() const {
  return inspector_->isVisible() && tables_->isVisible() && !inspector_->isFloating() &&
         !tables_->isFloating() && inspector_->x() == tables_->x() && inspector_->y() < tables_->y();
}

/// The inspector, which takes the summary's place, keeps room for its sentences, and the charts room for two.
void Docks::fitSummary(int lacking) {
  if (sizedByHand || !shareAColumn()) return;
  const int line = window_->fontMetrics().height();
  const int both = inspector_->height() + tables_->height();
  const int most = std::min(both * 2 / 3, both - 17 * line);
  const int upper = std::min(most, std::max(18 * line, inspector_->height() + lacking));
  if (most < both / 4) return;
  window_->resizeDocks({inspector_, tables_}, {upper, both - upper}, Qt::Vertical);
  window_->layout()->activate();
}

void Docks::notePressAt(QPoint point) {
  const QRect gap(inspector_->geometry().bottomLeft(), tables_->geometry().topRight());
  sizedByHand = sizedByHand || (shareAColumn() && gap.adjusted(0, -3, 0, 3).contains(point));
}

void Docks::resetLayout() {
  sizedByHand = false;
  for (const auto& [dock, area] : {std::pair{problem_, Qt::LeftDockWidgetArea},
                                   {inspector_, Qt::RightDockWidgetArea},
                                   {tables_, Qt::RightDockWidgetArea}}) {
    dock->setFloating(false);
    window_->addDockWidget(area, dock);
    dock->show();
  }
  for (QDockWidget* dock : drawers_) {
    dock->setFloating(false);
    window_->addDockWidget(Qt::BottomDockWidgetArea, dock);
    dock->hide();
  }
  giveCornersToColumns(window_);
  resetSizes();
}

void Docks::setAway(bool away) {
  // A lesson's words count on its problem as it was posed.
  problem_->toggleViewAction()->setEnabled(!away);
  if (away) {
    layoutBefore_ = layout();
    for (QDockWidget* dock : {problem_, inspector_, tables_}) dock->hide();
    std::ranges::for_each(drawers_, &QWidget::hide);
  } else if (const auto before = std::exchange(layoutBefore_, std::nullopt)) {
    restore(*before);
  }
}

void Docks::setPresenting(bool presenting) {
  const QString large = QString("* { font-size: %1pt; }").arg(qRound(window_->font().pointSizeF() * 1.3));
  for (const QDockWidget* dock : drawers_) setTypeSheet(dock->widget(), presenting ? large : QString());
}

QByteArray Docks::layout() const {
  return layoutBefore_ ? *layoutBefore_ : window_->saveState(kLayoutVersion);
}

bool Docks::restore(const QByteArray& layout) {
  // Qt 6.4 ends by showing each of a set of tab bars. If that lays the window out, the set is freed under the
  // loop.
  window_->layout()->setEnabled(false);
  const bool restored = window_->restoreState(layout, kLayoutVersion);
  giveCornersToColumns(window_);
  window_->layout()->setEnabled(true);
  if (window_->isVisible()) window_->layout()->activate();
  return restored;
}

void Docks::resetSizes() {
  window_->resizeDocks({inspector_, tables_}, {350, 300}, Qt::Vertical);
  window_->resizeDocks({problem_, inspector_}, {260, 350}, Qt::Horizontal);
}

}  // namespace antstick::ui
