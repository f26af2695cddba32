#include "ui/study/sweep_views.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSortFilterProxyModel>
#include <QTabWidget>
#include <QTableView>

#include "ui/widgets/chart.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/table.hpp"

namespace antstick::ui {
namespace {

QGridLayout* makeChartGrid(QWidget* page, int columns) {
  auto* grid = new QGridLayout(page);
  grid->setContentsMargins(0, 2, 0, 0);
  grid->setSpacing(2);
  for (int column = 0; column < columns; ++column) grid->setColumnStretch(column, 1);
  for (const int row : {0, 1}) grid->setRowStretch(row, 1);
  return grid;
}

}  // namespace

SweepViews::SweepViews(const Appearance& appearance)
    : QSplitter(Qt::Vertical),
      appearance_(appearance),
      model_(new ResultsModel(appearance, this)),
      tabs_(new QTabWidget),
      first_(makeComboBox("versusFirst", "First method", "The method along the x axis")),
      second_(makeComboBox("versusSecond", "Second method", "The method along the y axis")),
      measure_(makeComboBox("versusMeasure", "Measure", "What to compare them by")) {
  tabs_->setObjectName("sweepCharts");
  tabs_->setDocumentMode(true);
  tabs_->addTab(makeComparison(), "Methods compared");
  tabs_->addTab(makeFigures(), "The paper's figures");
  addWidget(tabs_);
  addTable();
  setSizes({480, 170});
  connect(&appearance, &Appearance::themeChanged, this, &SweepViews::redraw);
  redraw();
}

Chart* SweepViews::addChart(const QString& id, std::function<SweepChart()> draw) {
  auto* chart = new Chart(id, appearance_);
  connect(chart, &Chart::pointClicked, this, [this, index = panels_.size()](int series, qsizetype point) {
    emit rowChosen(panels_[index].rows[series][point]);
  });
  panels_.push_back({chart, std::move(draw)});
  return chart;
}

QWidget* SweepViews::makeComparison() {
  auto* page = new QWidget;
  QGridLayout* grid = makeChartGrid(page, 2);
  int place = 0;
  for (const auto& [id, draw] :
       {std::pair{"successChart", &successChart}, {"timeChart", &timeChart}, {"boundChart", &costChart}}) {
    grid->addWidget(
        addChart(id, [this, function = draw] { return function(model_->results(), appearance_.theme()); }),
        place / 2, place % 2);
    ++place;
  }
  for (const Measure& measure : kMeasures) measure_->addItem(measure.name);
  auto* choices = new QHBoxLayout;
  choices->setSpacing(6);
  choices->addWidget(second_, 1);
  choices->addWidget(makeLabel("against", TextRole::Muted));
  choices->addWidget(first_, 1);
  choices->addWidget(makeLabel("by", TextRole::Muted));
  choices->addWidget(measure_, 1);
  for (QComboBox* box : {first_, second_, measure_})
    connect(box, &QComboBox::activated, this, &SweepViews::redraw);
  auto* versus = new QVBoxLayout;
  versus->addWidget(addChart("versusChart", [this] {
    return versusChart(model_->results(), first_->currentIndex(), second_->currentIndex(),
                       kMeasures[measure_->currentIndex()], appearance_.theme());
  }));
  versus->addLayout(choices);
  grid->addLayout(versus, 1, 1);
  return page;
}

QWidget* SweepViews::makeFigures() {
  constexpr int kColumns = 4;
  auto* page = new QWidget;
  QGridLayout* grid = makeChartGrid(page, kColumns);
  for (int figure = kFirstFigure; figure <= kLastFigure; ++figure) {
    grid->addWidget(
        addChart(QString("figure%1").arg(figure),
                 [=, this] { return paperChart(figure, model_->results(), appearance_.theme()); }),
        (figure - kFirstFigure) / kColumns, (figure - kFirstFigure) % kColumns);
  }
  return page;
}

void SweepViews::addTable() {
  auto* sorted = new QSortFilterProxyModel(this);
  sorted->setSourceModel(model_);
  sorted->setSortRole(Qt::UserRole);
  table_ = makeTable(sorted, "sweepTable", "Results",
                     "A click on a heading sorts. A double click or Enter opens the run");
  table_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
  table_->setSortingEnabled(true);
  connect(table_, &QTableView::activated, this,
          [=, this](const QModelIndex& index) { emit rowChosen(sorted->mapToSource(index).row()); });
  addWidget(table_);
}

void SweepViews::showRows(const std::vector<SweepRow>& rows) {
  const QStringList before = model_->results().methods();
  model_->setResults(Results(rows));
  table_->resizeColumnsToContents();
  if (const QStringList& names = model_->results().methods(); names != before) {
    for (QComboBox* box : {first_, second_}) {
      box->clear();
      box->addItems(names);
    }
    first_->setCurrentIndex(names.size() > 1 ? 1 : 0);
  }
  redraw();
}

void SweepViews::showThePaper() { tabs_->setCurrentIndex(1); }

void SweepViews::redraw() {
  for (Panel& panel : panels_) {
    SweepChart drawn = panel.draw();
    panel.rows = std::move(drawn.rows);
    panel.chart->setData(std::move(drawn.data));
  }
}

}  // namespace antstick::ui
