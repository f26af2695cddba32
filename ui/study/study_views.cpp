#include "ui/study/study_views.hpp"

#include <QGridLayout>
#include <QHeaderView>
#include <QSortFilterProxyModel>
#include <QTabWidget>
#include <QTreeWidget>

#include "solver/study/findings.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/chart.hpp"
#include "ui/widgets/chart_menu.hpp"
#include "ui/widgets/table.hpp"

namespace antstick::ui {
namespace {

QGridLayout* makeChartGrid() {
  auto* grid = new QGridLayout(new QWidget);
  grid->setContentsMargins(0, 2, 0, 0);
  grid->setSpacing(2);
  return grid;
}

QLayout* makeChoices(const std::vector<std::pair<QString, QComboBox*>>& boxes) {
  auto* row = new QHBoxLayout;
  for (const auto& [words, box] : boxes) {
    row->addWidget(makeLabel(words, TextRole::Muted));
    row->addWidget(box, 2);
  }
  row->addStretch(1);
  return row;
}

}  // namespace

StudyViews::StudyViews(Workspace& workspace)
    : QSplitter(Qt::Vertical),
      workspace_(workspace),
      model_(new ResultsModel(workspace.appearance, this)),
      tabs_(new QTabWidget),
      findings_(makeParagraph("studyFindings", TextRole::Heading)),
      measure_(makeComboBox("studyMeasure", "Measure", "What to compare the variants by")),
      axis_(makeComboBox("studyAxis", "Axis", "What the means are drawn over")),
      first_(makeComboBox("versusFirst", "First variant", "The one along the x axis")),
      second_(makeComboBox("versusSecond", "Second variant", "The one along the y axis")),
      costs_(new QTreeWidget) {
  tabs_->setObjectName("studyCharts");
  tabs_->setDocumentMode(true);
  tabs_->addTab(makeMeans(), "Means");
  tabs_->addTab(makeVersus(), "One against another");
  tabs_->addTab(makeFigures(), "The paper's figures");
  tabs_->addTab(costs_, "Whose delay costs most");
  nameControl(costs_, "costlyAgents", "Costly agents", "A click opens the run with that agent held");
  costs_->setHeaderLabels({"Run", "Agent that is held as it sets off", "Makespan", "Sum of costs"});
  costs_->setRootIsDecorated(false);
  costs_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  for (const auto chosen : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated})
    connect(costs_, chosen, this, [this](QTreeWidgetItem* item) {
      workspace_.studying.showCost(costs_->indexOfTopLevelItem(item));
      emit runWanted();
    });
  addWidget(makeHead());
  addTable();
  setSizes({520, 130});
  for (QComboBox* box : {measure_, axis_, first_, second_})
    connect(box, &QComboBox::activated, this, [this] {
      isChosen_ = true;
      redraw();
    });
  connect(tabs_, &QTabWidget::currentChanged, this, &StudyViews::redraw);
  connect(&workspace.appearance, &Appearance::themeChanged, this, &StudyViews::redraw);
}

Chart* StudyViews::addChart(const QString& id) {
  auto* chart = new Chart(id, workspace_.appearance);
  connect(chart, &Chart::pointClicked, this,
          [=, this](int series, qsizetype point) { openRow(rows_[chart][series][point]); });
  return chart;
}

void StudyViews::openRow(int row) {
  workspace_.studying.showRow(row);
  emit runWanted();
}

QWidget* StudyViews::makeHead() {
  findings_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  for (const Measure& measure : kMeasures) measure_->addItem(qt(measure.name));
  axis_->addItems({"the variants", "agents", "delays"});
  auto* column = makeColumn(new QWidget, {});
  column->addWidget(findings_);
  QLayout* choices = makeChoices({{"Compare", measure_}, {"over", axis_}});
  choices->addWidget(makeDialogButton(
      "studyExport", "Export chart", "The first chart. A right click exports any other", [this] {
        const auto* button = findChild<QWidget*>("studyExport");
        if (auto* chart = tabs_->currentWidget()->findChild<Chart*>())
          ChartMenu::popUpFor(chart, button->mapToGlobal(button->rect().bottomLeft()));
      }));
  column->addLayout(choices);
  column->addWidget(tabs_, 1);
  return column->parentWidget();
}

QWidget* StudyViews::makeMeans() {
  panels_ = makeChartGrid();
  return makeScroller(panels_->parentWidget());
}

QWidget* StudyViews::makeVersus() {
  QGridLayout* grid = makeChartGrid();
  grid->addWidget(addChart("versusChart"), 0, 0);
  grid->addLayout(makeChoices({{"Up", second_}, {"against", first_}}), 1, 0);
  return grid->parentWidget();
}

QWidget* StudyViews::makeFigures() {
  constexpr int kColumns = 4;
  QGridLayout* grid = makeChartGrid();
  for (int index = 0; index <= kLastFigure - kFirstFigure; ++index) {
    grid->addWidget(addChart(QString("figure%1").arg(kFirstFigure + index)), index / kColumns,
                    index % kColumns);
    grid->setColumnStretch(index % kColumns, 1);
    grid->setRowStretch(index / kColumns, 1);
  }
  return grid->parentWidget();
}

void StudyViews::addTable() {
  auto* sorted = new QSortFilterProxyModel(this);
  sorted->setSourceModel(model_);
  sorted->setSortRole(Qt::UserRole);
  table_ = makeTable(sorted, "studyTable", "Results",
                     "A click on a heading sorts. A double click or Enter opens the run");
  table_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
  table_->setSortingEnabled(true);
  connect(table_, &QTableView::activated, this,
          [=, this](const QModelIndex& index) { openRow(sorted->mapToSource(index).row()); });
  addWidget(table_);
}

void StudyViews::showRows() {
  const std::vector<std::string> before = model_->results().methods();
  model_->setResults(Results(workspace_.studying.rows()));
  const Results& results = model_->results();
  table_->resizeColumnsToContents();
  if (results.methods() != before) {
    isChosen_ = false;
    for (QComboBox* box : {first_, second_}) {
      box->clear();
      box->addItems(qtList(results.methods()));
    }
    second_->setCurrentIndex(std::min(1, second_->count() - 1));
  }
  if (!isChosen_) {
    measure_->setCurrentText(qt(results.mainMeasure().name));
    axis_->setCurrentIndex(static_cast<int>(results.varies(Axis::Delays)   ? Axis::Delays
                                            : results.varies(Axis::Agents) ? Axis::Agents
                                                                           : Axis::None));
  }
  costs_->clear();
  for (const Studying::Cost& cost : workspace_.studying.costs())
    costs_->addTopLevelItem(new QTreeWidgetItem(
        {qt(cost.variant), QString("%1, for %2 steps").arg(cost.hold.agent).arg(cost.hold.steps),
         QString::asprintf("%+d", cost.makespan),
         QString::asprintf("%+lld", static_cast<long long>(cost.sumOfCosts))}));
  tabs_->setTabVisible(tabs_->indexOf(costs_), costs_->topLevelItemCount() > 0);
  redraw();
}

void StudyViews::showMeans() { tabs_->setCurrentIndex(0); }
void StudyViews::showThePaper() { tabs_->setCurrentIndex(2); }

void StudyViews::draw(Chart* chart, StudyChart drawn) {
  rows_[chart] = std::move(drawn.rows);
  chart->setData(std::move(drawn.data));
}

void StudyViews::drawMeans(Axis axis, const Measure& measure) {
  constexpr int kMostPanels = 48;
  std::set<std::optional<std::string>> maps;
  for (const Results::Result& result : model_->results().all()) maps.insert(result.map);
  // So many maps are each one sample, and go into one chart.
  if (maps.empty() || countOf(maps) > kMostPanels ||
      maps.size() == model_->results().all().size() /
                         std::max<std::size_t>(1, model_->results().curves(Axis::None).size()))
    maps = {std::nullopt};
  while (panels_->count() < countOf(maps)) {
    const int index = panels_->count();
    Chart* chart = addChart(index == 0 ? "meansChart" : QString("meansChart%1").arg(index + 1));
    chart->setMinimumHeight(210);
    panels_->addWidget(chart, index / 3, index % 3);
  }
  auto map = maps.begin();
  for (int index = 0; index < panels_->count(); ++index) {
    auto* chart = qobject_cast<Chart*>(panels_->itemAt(index)->widget());
    chart->setVisible(map != maps.end());
    if (index < 3) panels_->setColumnStretch(index, map != maps.end() ? 1 : 0);
    draw(chart, map != maps.end() ? meansChart(model_->results(), axis, measure, *map++, workspace_.theme())
                                  : StudyChart());
  }
}

void StudyViews::redraw() {
  constexpr int kMostSentences = 4;
  const Results& results = model_->results();
  const Measure& measure = kMeasures.at(measure_->currentIndex());
  const auto axis = static_cast<Axis>(axis_->currentIndex());
  QStringList sentences = qtList(findingsOf(results, axis, measure));
  if (sentences.size() > kMostSentences)
    sentences = sentences.first(kMostSentences) << "The summary has the others.";
  findings_->setText(sentences.join('\n'));
  findings_->setVisible(!sentences.isEmpty());
  if (tabs_->currentIndex() == 0) drawMeans(axis, measure);
  if (tabs_->currentIndex() == 1)
    draw(findChild<Chart*>("versusChart"),
         versusChart(results, first_->currentIndex(), second_->currentIndex(), measure, workspace_.theme()));
  for (int figure = kFirstFigure; figure <= kLastFigure && tabs_->currentIndex() == 2; ++figure)
    draw(findChild<Chart*>(QString("figure%1").arg(figure)), paperChart(figure, results, workspace_.theme()));
}

}  // namespace antstick::ui
