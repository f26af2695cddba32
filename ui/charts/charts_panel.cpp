#include "ui/charts/charts_panel.hpp"

#include <QHBoxLayout>
#include <QTabBar>

#include "ui/charts/run_charts.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

ChartsPanel::ChartsPanel(Workspace& workspace)
    : workspace_(workspace),
      overTime_{makeSlot("goalsChart", goalsChart), makeSlot("activityChart", activityChart),
                makeSlot("eventsChart", eventsChart), makeSlot("costChart", costChart)},
      aboutSolver_{makeSlot("searchChart",
                            [](const History& history, const Theme& theme) {
                              return searchChart(history.run().search, history.run().objectiveBound, theme);
                            }),
                   makeSlot("phasesChart", phasesChart), makeSlot("loadChart", loadChart)} {
  setTabPosition(West);
  nameControl(tabBar(), "chartTabs", "Chart pages", "Charts of the run over time, or of the solver's work");
  addPage("Run", overTime_);
  addPage("Solver", aboutSolver_);
  for (const Slot& slot : overTime_) {
    connect(slot.chart, &Chart::dragged, this, &ChartsPanel::seek);
    connect(slot.chart, &Chart::pointClicked, this, [this, slot](int series, qsizetype index) {
      const Series& clicked = slot.chart->data().series[series];
      seek(clicked.x[index]);
      if (clicked.event) showEventOf(*clicked.event);
    });
    connect(&workspace.playback, &Playback::timeChanged, this,
            [this, slot] { slot.chart->setCursorAt(workspace_.playback.time()); });
    slot.chart->setCursorAt(0);
  }
  connect(&workspace, &Workspace::runChanged, this, &ChartsPanel::refill);
  connect(&workspace.producer, &Producer::searchChanged, this, &ChartsPanel::showSearch);
  connect(&workspace, &Workspace::rivalChanged, this, &ChartsPanel::refill);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &ChartsPanel::refill);
}

ChartsPanel::Slot ChartsPanel::makeSlot(const QString& id, Source source) const {
  return {new Chart(id, workspace_.appearance), source};
}

void ChartsPanel::addPage(const QString& title, const std::vector<Slot>& page) {
  auto* widget = new QWidget;
  auto* layout = new QHBoxLayout(widget);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(2);
  for (const Slot& slot : page) layout->addWidget(slot.chart, 1);
  addTab(widget, title);
}

void ChartsPanel::refill() {
  const History* history = workspace_.history();
  const SharedHistory& rival = workspace_.rival();
  for (const auto* page : {&overTime_, &aboutSolver_}) {
    for (const Slot& slot : *page) {
      ChartData chart = history != nullptr ? slot.source(*history, workspace_.theme()) : ChartData();
      if (rival && page == &overTime_) overlay(chart, slot.source(*rival, workspace_.theme()));
      slot.chart->setVisible(page == &overTime_ ||
                             (!chart.series.empty() && !chart.series.front().x.isEmpty()));
      slot.chart->setData(std::move(chart));
    }
  }
}

/// While a search runs its chart has the panel to itself, and afterwards the former page comes back.
void ChartsPanel::showSearch() {
  if (const auto& draft = workspace_.producer.search().draft) {
    if (!pageBeforeSearch_) pageBeforeSearch_ = currentIndex();
    setCurrentIndex(1);
    for (const Slot& slot : aboutSolver_) slot.chart->setVisible(&slot == &aboutSolver_.front());
    aboutSolver_.front().chart->setData(
        searchChart(draft->tours->search, draft->tours->objectiveBound, workspace_.theme()));
  } else if (pageBeforeSearch_) {
    setCurrentIndex(*std::exchange(pageBeforeSearch_, std::nullopt));
    refill();
  }
}

/// Of the waits, the one at the end of the longest queue tells the most.
void ChartsPanel::showEventOf(EventKind kind) {
  const History& history = *workspace_.history();
  const EventRange range = history.eventsAt(workspace_.playback.step());
  for (EventId id = range.last - 1; id >= range.first; --id) {
    const EventKind found = history.event(id).kind;
    if (found != kind && (kind != EventKind::Delay || !isWait(found))) continue;
    workspace_.navigator.goToEvent(id);
    return;
  }
}

void ChartsPanel::seek(double step) {
  workspace_.playback.pauseAt(qRound(std::clamp<double>(step, 0, workspace_.playback.lastStep())));
}

}  // namespace antstick::ui
