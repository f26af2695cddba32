#include "ui/study/sweep_window.hpp"

#include <QFileDialog>
#include <QGridLayout>
#include <QMessageBox>
#include <QPushButton>

#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/study/sweep_file.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/file_dialogs.hpp"

namespace antstick::ui {

SweepWindow::SweepWindow(Workspace& workspace, QSettings& settings, QWidget* parent)
    : QDialog(parent, Qt::Window),
      workspace_(workspace),
      settings_(settings),
      form_(new SweepForm(settings)),
      views_(new SweepViews(workspace.appearance)),
      status_(new ShortLabel) {
  setObjectName("sweep");
  setWindowTitle("Benchmark");
  resize(1280, 700);
  status_->setObjectName("sweepStatus");
  status_->setFullText(
      "Tick some methods and run a folder of .scen files, or open a CSV from antstick-cli bench.");
  form_->setFixedWidth(26 * fontMetrics().averageCharWidth() + 30);
  connect(&worker_, &Worker::busyChanged, this, [this] { form_->setDisabled(worker_.isBusy()); });
  connect(views_, &SweepViews::rowChosen, this, &SweepWindow::openRow);
  auto* layout = new QGridLayout(this);
  layout->addLayout(makeTools(), 0, 0, 1, 2);
  layout->addWidget(form_, 1, 0);
  layout->addWidget(views_, 1, 1);
  layout->addWidget(status_, 2, 0, 1, 2);
  layout->setRowStretch(1, 1);

  pace_.setSingleShot(true);
  pace_.setInterval(250);
  connect(&pace_, &QTimer::timeout, this, [this] { views_->showRows(rows_); });
  connect(&worker_, &Worker::failed, this,
          [this](const std::exception_ptr& error) { status_->setFullText(bannerTextOf(error)); });
}

QLayout* SweepWindow::makeTools() {
  auto* tools = new QHBoxLayout;
  const auto addButton = [&](const QString& id, const QString& text, const QString& tip, bool whileBusy,
                             const auto& run) {
    auto* button = new QPushButton(text);
    nameControl(button, id, QString(text).remove('&'), tip);
    button->setAutoDefault(false);
    button->setEnabled(!whileBusy);
    tools->addWidget(button);
    connect(button, &QPushButton::clicked, this, run);
    connect(&worker_, &Worker::busyChanged, button,
            [=, this] { button->setEnabled(worker_.isBusy() == whileBusy); });
  };
  addButton("sweepFolder", "&Run a folder…", "Solve every scenario in a folder by the ticked methods", false,
            [this] { runFolder(); });
  addButton("sweepPaper", "As in the &paper",
            "Tick the methods that the paper compares, and turn to its figures", false, [this] {
              form_->chooseThePaper();
              views_->showThePaper();
            });
  addButton("sweepStop", "&Stop", "Stop the sweep, and keep its rows so far", true, [this] { reject(); });
  addButton("sweepOpen", "&Open CSV…", "Draw a sweep that antstick-cli bench wrote", false, [this] {
    openCsv(
        QFileDialog::getOpenFileName(this, "Open a sweep", settings_.value("folder").toString(), "*.csv"));
  });
  addButton("sweepSave", "Sa&ve CSV…", "Save the rows", false, [this] { saveCsv(); });
  tools->addStretch();
  auto* progress = new QProgressBar;
  nameControl(progress, "sweepProgress", "Progress", "How many scenarios are done");
  progress->setTextVisible(false);
  progress->setFixedWidth(160);
  progress->hide();
  tools->addWidget(progress);
  connect(&worker_, &Worker::busyChanged, progress, [=, this] { progress->setVisible(worker_.isBusy()); });
  connect(&worker_, &Worker::progressed, this, [=, this](const QString& task, double fraction) {
    status_->setFullText(task);
    progress->setValue(qRound(fraction * 100));
  });
  return tools;
}

void SweepWindow::reject() {
  if (!worker_.isBusy()) {
    QDialog::reject();
    return;
  }
  worker_.cancel();
  status_->setFullText(qt("Stopped after " + counted(countOf(rows_), "row") + "."));
}

bool SweepWindow::mayReplaceRows() {
  return !unsaved_ ||
         QMessageBox::question(this, "Benchmark", "The benchmark's rows are not saved. Discard them?") ==
             QMessageBox::Yes;
}

void SweepWindow::runFolder() {
  const std::vector<SweepJob> kinds = form_->jobs();
  if (kinds.empty()) {
    status_->setFullText("Tick a method first.");
    return;
  }
  const QString folder = QFileDialog::getExistingDirectory(this, "Run a folder of scenarios",
                                                           settings_.value("folder").toString());
  if (folder.isEmpty() || !mayReplaceRows()) return;
  worker_.start("Listing the scenarios", [this, folder, kinds](const JobContext& context) {
    std::vector<SweepJob> jobs;
    for (const auto& path : scenariosIn(pathOf(folder))) {
      for (const SweepJob& kind : kinds) jobs.emplace_back(kind).scenario = path;
    }
    if (jobs.empty()) throw Error(folder.toStdString(), "this folder holds no .scen file");
    context.post([this, solver = kinds.front().solver] {
      rows_.clear();
      solver_ = solver;
      views_->showRows(rows_);
    });
    for (int index = 0; index < countOf(jobs) && !context.stop.stop_requested(); ++index) {
      context.report(qt(toUtf8(jobs[index].scenario.stem())), 1.0 * index / countOf(jobs));
      context.post([this, row = runSweepJob(jobs[index], context.stop)] {
        rows_.push_back(row);
        unsaved_ = true;
        if (!pace_.isActive()) pace_.start();
      });
    }
    return [this] { showRows(); };
  });
}

void SweepWindow::openCsv(const QString& path) {
  if (path.isEmpty() || !mayReplaceRows()) return;
  worker_.start("Reading", [this, path](const JobContext&) {
    std::vector<std::string> doubts;
    std::vector<SweepRow> rows = parseSweep(readText(pathOf(path)), doubts);
    return [this, rows = std::move(rows), doubts] {
      rows_ = rows;
      solver_.reset();
      unsaved_ = false;
      showRows();
      for (const std::string& doubt : doubts) status_->setFullText(qt("Note: " + doubt + "."));
    };
  });
}

void SweepWindow::saveCsv() {
  const QString path = askSavePath(this, settings_, "Save the sweep", "sweep.csv");
  if (path.isEmpty()) return;
  worker_.start("Writing", [this, path, rows = rows_](const JobContext&) {
    writeAtomically(pathOf(path), [&](std::ostream& out) { writeSweep(out, rows); });
    return [this, path] {
      unsaved_ = false;
      status_->setFullText("Saved " + path);
    };
  });
}

void SweepWindow::showRows() {
  views_->showRows(rows_);
  const auto unsolved = [](const SweepRow& row) { return cellOf(row, "status") != "solved"; };
  std::string text = counted(countOf(rows_), "row") + ". Click a point to open its run.";
  if (const auto first = std::ranges::find_if(rows_, unsolved); first != rows_.end()) {
    text += " Not solved: " + grouped(std::ranges::count_if(rows_, unsolved)) + ", such as " +
            std::string(cellOf(*first, "scenario")) + ": " + std::string(cellOf(*first, "reason"));
  }
  status_->setFullText(qt(text));
}

void SweepWindow::openRow(int index) {
  const SweepRow& row = rows_[index];
  const SweepJob job = jobOf(row);
  const bool isUsers = cellOf(row, "method") == kUserMethod;
  QStringList paths{qt(cellOf(row, "scenario_file"))};
  if (const QString map = qt(cellOf(row, "map_file")); QFileInfo::exists(map)) paths.append(map);
  workspace_.opener.open(paths, job.setup, job.options, {}, {}, isUsers ? solver_ : std::nullopt);
  status_->setFullText(
      "Opened " + qt(cellOf(row, "scenario")) + " in the main window." +
      (isUsers && !solver_
           ? " A command in a file is never run, so antstick solved it. Choose My solver there."
           : ""));
  parentWidget()->raise();
  parentWidget()->activateWindow();
}

}  // namespace antstick::ui
