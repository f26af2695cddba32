#include "ui/charts/charts_panel.hpp"

#include "solver/explain/causes.hpp"
#include "ui/charts/run_charts.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {

ChartsPanel::ChartsPanel(Workspace& workspace)
    : workspace_(workspace),
      overTime_{makeSlot("throughputChart", stepsChart<throughputCurves>),
                makeSlot("backlogChart", stepsChart<backlogCurves>),
                makeSlot("serviceChart", stepsChart<serviceCurves>),
                makeSlot("activityChart", stepsChart<activityCurves>),
                makeSlot("goalsChart", stepsChart<goalsCurves>),
                makeSlot("eventsChart", stepsChart<eventsCurves>),
                makeSlot("costChart", stepsChart<costCurves>)},
      aboutSolver_{makeSlot("searchChart",
                            [](const History& history, const Theme& theme) {
                              return searchChart(history.run().instance.mode, history.run().search,
                                                 history.run().objectiveBound, theme);
                            }),
                   makeSlot("phasesChart", phasesChart), makeSlot("loadChart", loadChart)} {
  setObjectName("charts");
  setWidget(new QWidget);
  setWidgetResizable(true);
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::TabFocus);
  setAccessibleName("Charts");
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  auto* column = makeColumn(widget(), {}, 0);
  for (const auto* group : {&overTime_, &aboutSolver_}) {
    for (const Slot& slot : *group) column->addWidget(slot.chart, 1);
  }
  for (const Slot& slot : overTime_) tieToClock(slot.chart);
  connect(&workspace.screen, &Screen::focusChanged, this, &ChartsPanel::refillValues);
  connect(&workspace.screen, &Screen::runChanged, this, &ChartsPanel::refill);
  connect(&workspace.producer, &Producer::searchChanged, this, &ChartsPanel::showSearch);
  connect(&workspace.screen, &Screen::rivalChanged, this, &ChartsPanel::refill);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &ChartsPanel::refill);
}

void ChartsPanel::tieToClock(Chart* chart) {
  connect(chart, &Chart::dragged, this, &ChartsPanel::seek);
  connect(chart, &Chart::pointClicked, this, [this, chart](int series, qsizetype index) {
    const Series& clicked = chart->data().series[series];
    const std::optional<EventKind> kind = clicked.event;
    seek(clicked.x[index]);
    if (kind) showEventOf(*kind);
  });
  connect(&workspace_.playback, &Playback::timeChanged, chart,
          [this, chart] { chart->setCursorAt(workspace_.playback.time()); });
  chart->setCursorAt(workspace_.playback.time());
}

ChartsPanel::Slot ChartsPanel::makeSlot(const QString& id, Source source) const {
  return {new Chart(id, workspace_.appearance), source};
}

void ChartsPanel::resizeEvent(QResizeEvent* event) {
  fitCharts();
  QScrollArea::resizeEvent(event);
}

/// A whole number of charts fills the view, so that none is cut off at first.
void ChartsPanel::fitCharts() {
  const int least = 7 * fontMetrics().height();
  const int each = std::max(least, height() / std::max(1, height() / least));
  for (Chart* chart : findChildren<Chart*>()) chart->setMinimumHeight(each);
}

void ChartsPanel::refill() {
  const History* history = workspace_.history();
  const SharedHistory& rival = workspace_.rival();
  for (const auto* page : {&overTime_, &aboutSolver_}) {
    for (const Slot& slot : *page) {
      ChartData chart = history != nullptr ? slot.source(*history, workspace_.theme()) : ChartData();
      if (rival && page == &overTime_) overlay(chart, slot.source(*rival, workspace_.theme()));
      slot.chart->setVisible(!chart.series.empty() && !chart.series.front().x.isEmpty());
      slot.chart->setData(std::move(chart));
    }
  }
  refillValues();
}

void ChartsPanel::refillValues() {
  if (workspace_.history() == nullptr || showsSearch_) return;
  const Run& run = workspace_.run();
  while (ofValues_.size() < run.quantities.size()) {
    auto* chart = new Chart(QString("valueChart%1").arg(ofValues_.size()), workspace_.appearance);
    qobject_cast<QVBoxLayout*>(widget()->layout())->insertWidget(countOf(ofValues_), chart, 1);
    tieToClock(ofValues_.emplace_back(chart));
    fitCharts();
  }
  const std::vector<AgentId>& agents = workspace_.screen.focus().agents;
  for (int index = 0; index < countOf(ofValues_); ++index) {
    ChartData chart;
    if (index < countOf(run.quantities)) {
      const Quantity& quantity = run.quantities[index];
      const AgentId agent = agents.empty() ? kNoAgent : agents.front();
      chart = valueChart(run, quantity, agent, workspace_.theme());
      const SharedHistory& rival = workspace_.rival();
      if (const Quantity* other = rival ? rival->run().quantityNamed(quantity.name) : nullptr;
          other != nullptr && other->words == quantity.words)
        overlay(chart, valueChart(rival->run(), *other, agent, workspace_.theme()));
      std::erase_if(chart.series, [](const Series& series) { return series.x.isEmpty(); });
    }
    ofValues_[index]->setVisible(!chart.series.empty());
    ofValues_[index]->setData(std::move(chart));
  }
}

/// While a search runs its chart has the panel to itself, and afterwards the others come back.
void ChartsPanel::showSearch() {
  if (const auto& draft = workspace_.producer.search().draft; workspace_.producer.search().hasChart()) {
    showsSearch_ = true;
    for (Chart* chart : findChildren<Chart*>()) chart->setVisible(chart == aboutSolver_.front().chart);
    aboutSolver_.front().chart->setData(
        searchChart(draft->mode, draft->best->search, draft->best->objectiveBound, workspace_.theme()));
  } else if (std::exchange(showsSearch_, false)) {
    refill();
  }
}

/// Of the waits, the one at the end of the longest queue tells the most.
void ChartsPanel::showEventOf(EventKind mark) {
  const History& history = *workspace_.history();
  const Step step = workspace_.playback.step();
  const EventRange range = history.eventsAt(step);
  EventId found = mark == kWaitMark ? longestQueueAt(history, step) : kNoEvent;
  for (EventId id = range.last - 1; id >= range.first && found == kNoEvent; --id) {
    if (markOf(history.event(id).kind) == mark) found = id;
  }
  if (found != kNoEvent) workspace_.navigator.goToEvent(found);
}

void ChartsPanel::seek(double step) {
  workspace_.playback.pauseAt(qRound(std::clamp<double>(step, 0, workspace_.playback.lastStep())));
}

}  // namespace antstick::ui
