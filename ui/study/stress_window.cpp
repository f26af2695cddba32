#include "ui/study/stress_window.hpp"

#include <numeric>

#include <QVBoxLayout>

#include "solver/model/words.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"

namespace antstick::ui {
namespace {

constexpr std::array kPercents{2, 5, 10, 20, 30};

Delays delaysOf(int level) { return {.probability = kPercents.at(level) / 100.0}; }

double meanOf(const std::vector<Step>& makespans) {
  return std::accumulate(makespans.begin(), makespans.end(), 0.0) / countOf(makespans);
}

}  // namespace

StressWindow::StressWindow(Workspace& workspace, QWidget* window)
    : QDialog(window),
      workspace_(workspace),
      trials_(makeSpinBox("stressTrials", "Trials", "How many runs to make for each probability")),
      run_(new QPushButton),
      progress_(new QProgressBar),
      verdict_(makeLabel()),
      chart_(new Chart("stressChart", workspace.appearance)),
      costlyTitle_(makeLabel({}, TextRole::Heading)),
      costly_(new QListWidget) {
  setWindowTitle("Stress test");
  resize(520, 560);
  // Beside the map, on which the trials open.
  move(window->geometry().topRight() + QPoint(-width() - 10, 90));
  layOut();
  connect(run_, &QPushButton::clicked, this, [this] { worker_.isBusy() ? stop() : start(); });
  connect(&worker_, &Worker::busyChanged, this, [this] {
    run_->setText(worker_.isBusy() ? "Stop" : "Test the runs on screen");
    progress_->setVisible(worker_.isBusy());
  });
  connect(&worker_, &Worker::progressed, this,
          [this](const QString&, double fraction) { progress_->setValue(qRound(100 * fraction)); });
  connect(&worker_, &Worker::failed, this, [this](const std::exception_ptr& error) {
    verdict_->setText("The test has stopped: " + bannerTextOf(error));
  });
  connect(&workspace.appearance, &Appearance::themeChanged, this, &StressWindow::plot);
  connect(chart_, &Chart::pointClicked, this, [this](int series, qsizetype index) {
    // Each run has its trials, and then its means.
    if (series % 2 != 0) return;
    const Tested& tested = tested_.at(series / 2);
    const auto trials = static_cast<qsizetype>(tested.makespans.front().size());
    openFork(tested, trialOf(delaysOf(static_cast<int>(index / trials)), static_cast<int>(index % trials)));
  });
  for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated})
    connect(costly_, chosen, this,
            [this](QListWidgetItem* item) { openFork(tested_.front(), costs_.at(costly_->row(item)).hold); });
}

void StressWindow::layOut() {
  trials_->setRange(1, 1000);
  trials_->setValue(30);
  nameControl(run_, "stressRun", "Start or stop", "Test run A, and B too while comparing");
  nameControl(progress_, "stressProgress", "Progress", "How far the trials have come");
  nameControl(costly_, "costlyAgents", "Costly agents", "A click opens the run with that agent held");
  progress_->setTextVisible(false);
  run_->setAutoDefault(false);
  verdict_->setObjectName("stressVerdict");
  verdict_->setWordWrap(true);
  costly_->setFixedHeight(5 * (fontMetrics().height() + 3) + 4);
  auto* bar = new QHBoxLayout;
  bar->addWidget(makeLabel("Trials for each probability", TextRole::Muted));
  bar->addWidget(trials_);
  bar->addWidget(progress_, 4);
  bar->addStretch(1);
  bar->addWidget(run_);
  auto* layout = new QVBoxLayout(this);
  layout->addLayout(bar);
  layout->addWidget(verdict_);
  layout->addWidget(chart_, 1);
  layout->addWidget(makeLabel("Each point is one trial. Click it to open that run.", TextRole::Muted));
  layout->addWidget(costlyTitle_);
  layout->addWidget(costly_);
}

void StressWindow::start() {
  show();
  raise();
  if (!workspace_.whatIf.canFork()) return;
  tested_.clear();
  std::vector<SharedHistory> runs;
  for (const Entry* side : {workspace_.shelf.a(), workspace_.shelf.b()}) {
    if (side == nullptr) continue;
    tested_.push_back({side->id, side->label, side->history->run().followsStepRule(),
                       side->history->run().metrics.makespan});
    runs.push_back(side->history);
  }
  plot();
  listCosts({});
  worker_.start("Testing", [this, runs, trials = trials_->value()](const JobContext& job) {
    const int rounds = countOf(kPercents) * countOf(runs) + 1;
    int round = 0;
    Watch watch(job.stop, {},
                [&](const Progress& progress) { job.report({}, (round + progress.fraction) / rounds); });
    for (; round + 1 < rounds; ++round) {
      const int side = round % countOf(runs);
      job.post([this, side,
                makespans = makespansUnder(runs[side]->run(), {}, delaysOf(round / countOf(runs)), trials, 0,
                                           watch)] {
        tested_[side].makespans.push_back(makespans);
        plot();
      });
    }
    return [this, costs = costliestDelays(runs.front()->run(), 0, watch)] { listCosts(costs); };
  });
}

void StressWindow::stop() {
  if (!worker_.isBusy()) return;
  worker_.cancel();
  verdict_->setText("Stopped. The chart has only the probabilities that were done.\n" + verdict_->text());
}

void StressWindow::plot() {
  ChartData chart{.title = "Makespan over the probability of a delay (%)",
                  .xName = "percent",
                  .ifEmpty = "No trial has ended yet",
                  .fromZero = false};
  QStringList sentences;
  for (const Tested& tested : tested_) {
    if (tested.makespans.empty()) break;
    const bool isA = &tested == &tested_.front();
    const QColor colour = isA ? workspace_.theme().accent : workspace_.theme().rival;
    Series trials{"trial", faded(colour, 0.5), Shape::Disc, Series::Style::Points};
    Series means{"mean of " + tested.name, colour};
    means.add(0, tested.makespan);
    QStringList figures;
    for (int level = 0; level < countOf(tested.makespans); ++level) {
      const std::vector<Step>& makespans = tested.makespans[level];
      // Side by side, so that each can be clicked.
      for (int trial = 0; trial < countOf(makespans); ++trial)
        trials.add(kPercents.at(level) + (trial + 0.5) / countOf(makespans) -
                       (tested_.size() == 1 ? 0.5
                        : isA               ? 1
                                            : 0),
                   makespans[trial]);
      means.add(kPercents.at(level), meanOf(makespans));
      if (level % 2 == 1)
        figures.append(
            qt(decimal(meanOf(makespans), 0) + " at " + std::to_string(kPercents.at(level)) + "%"));
    }
    chart.series.insert(chart.series.end(), {trials, means});
    sentences.append(
        tested.name + qt(" takes " + counted(tested.makespan, "step") + " on time") +
        (figures.isEmpty() ? "." : ", and on average " + figures.join(" and ") + ".") +
        (tested.tradesGoals ? " Its agents trade goals on the way." : " It is executed in order."));
  }
  verdict_->setText(sentences.isEmpty() ? "At each step, each agent is held by chance."
                                        : sentences.join('\n'));
  chart_->setData(std::move(chart));
}

void StressWindow::listCosts(const std::vector<DelayCost>& costs) {
  costs_ = costs;
  costly_->clear();
  costlyTitle_->setText("Whose delay costs most in " + tested_.front().name);
  for (QWidget* widget : std::initializer_list<QWidget*>{costlyTitle_, costly_})
    widget->setVisible(!costs.empty());
  for (const DelayCost& cost : costs) {
    costly_->addItem(QString::asprintf(
        "Agent %d, held for %d steps as it sets off: makespan %+d, sum of costs %+lld", cost.hold.agent,
        cost.hold.steps, cost.makespan, static_cast<long long>(cost.sumOfCosts)));
  }
}

void StressWindow::openFork(const Tested& tested, const Change& change) {
  if (workspace_.shelf.find(tested.id) == nullptr) {
    verdict_->setText(tested.name + " is no longer in the list of runs. Test again.");
  } else if (workspace_.whatIf.canFork()) {
    workspace_.whatIf.apply(tested.id, {change});
  }
}

}  // namespace antstick::ui
