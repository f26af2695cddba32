#include "ui/study/study_window.hpp"

#include <QFileDialog>
#include <QGridLayout>
#include <QMessageBox>
#include <QProgressBar>

#include "solver/model/words.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/file_dialogs.hpp"

namespace antstick::ui {

StudyWindow::StudyWindow(Workspace& workspace, QSettings& settings, QWidget* parent)
    : QDialog(parent, Qt::Window),
      workspace_(workspace),
      studying_(workspace.studying),
      settings_(settings),
      form_(new StudyForm(workspace.shelf, settings)),
      views_(new StudyViews(workspace)),
      status_(new ShortLabel("studyStatus")) {
  setObjectName("study");
  setWindowTitle("Study");
  resize(1200, 700);
  form_->setFixedWidth(30 * fontMetrics().averageCharWidth() + 30);
  auto* layout = new QGridLayout(this);
  layout->addLayout(makeTools(), 0, 0, 1, 2);
  layout->addWidget(form_, 1, 0);
  layout->addWidget(views_, 1, 1);
  layout->addWidget(status_, 2, 0, 1, 2);
  layout->setRowStretch(1, 1);

  pace_.setSingleShot(true);
  connect(&pace_, &QTimer::timeout, this, &StudyWindow::refresh);
  connect(&studying_, &Studying::changed, this, [this] {
    // The more rows, the longer they take to draw.
    if (!pace_.isActive()) pace_.start(250 + countOf(studying_.rows()));
    if (studying_.rows().empty()) refresh();
  });
  connect(&studying_, &Studying::told, this,
          [this](const QString& text) { status_->setFullText(news_ = text); });
  connect(&studying_.worker(), &Worker::busyChanged, this, [this] {
    if (studying_.worker().isBusy()) news_.clear();
    refresh();
  });
  connect(views_, &StudyViews::runWanted, parent, [parent] {
    parent->raise();
    parent->activateWindow();
  });
  refresh();
  studying_.recall();
}

QLayout* StudyWindow::makeTools() {
  auto* tools = new QHBoxLayout;
  const auto addButton = [&](const QString& id, const QString& text, const QString& tip, const auto& run) {
    tools->addWidget(makeDialogButton(id, text, tip, run));
  };
  const auto saving = [this](const QString& title, const QString& name, auto save) {
    return [=, this] {
      if (const QString path = askSavePath(this, settings_, title, name); !path.isEmpty())
        (studying_.*save)(path);
    };
  };
  addButton("studyStart", "Sta&rt", "Run each variant on each sample", [this] { start(); });
  addButton("studyStop", "&Stop", "Stop the study, and keep its rows so far", [this] { studying_.stop(); });
  addButton("studyResume", "Res&ume", "Make the rows that are missing",
            [this] { studying_.resume(form_->design().methods); });
  tools->addSpacing(16);
  addButton("studyPaper", "As in the &paper",
            "Choose the methods that the paper compares, and turn to its figures", [this] {
              form_->chooseThePaper();
              views_->showThePaper();
            });
  addButton("studyOpen", "&Open CSV…", "Draw rows that were saved here, or that antstick-cli bench wrote",
            [this] {
              openCsv(QFileDialog::getOpenFileName(this, "Open a study", settings_.value("folder").toString(),
                                                   "*.csv"));
            });
  addButton("studySave", "Sa&ve rows…", "A CSV row for each run",
            saving("Save the rows", "study.csv", &Studying::save));
  addButton("studySummary", "Save su&mmary…",
            "A CSV row for each variant and figure, with means and intervals",
            saving("Save the summary", "summary.csv", &Studying::saveSummary));
  tools->addStretch();
  auto* progress = new QProgressBar;
  nameControl(progress, "studyProgress", "Progress", "How many runs are done");
  progress->setTextVisible(false);
  progress->setFixedWidth(160);
  tools->addWidget(progress);
  connect(&studying_.worker(), &Worker::progressed, this, [=, this](const QString& task, double fraction) {
    status_->setFullText(task);
    progress->setValue(qRound(fraction * 100));
  });
  return tools;
}

void StudyWindow::reject() { studying_.worker().isBusy() ? studying_.stop() : QDialog::reject(); }

bool StudyWindow::mayReplaceRows() {
  return !studying_.isPrecious() ||
         QMessageBox::question(this, "Study", "The last study's rows are not saved. Discard them?") ==
             QMessageBox::Yes;
}

void StudyWindow::ask(Question question) {
  if (workspace_.shelf.a() == nullptr) return;
  form_->setDesign(StudyDesign::of(question, workspace_.shelf));
  views_->showMeans();
  start();
}

void StudyWindow::start() {
  StudyDesign design = form_->design();
  if (design.samples == StudyDesign::Samples::Folder) {
    design.folder = QFileDialog::getExistingDirectory(this, "A folder of scenarios",
                                                      settings_.value("folder").toString());
    if (design.folder.isEmpty()) return;
  }
  if (mayReplaceRows()) studying_.start(design);
}

void StudyWindow::openCsv(const QString& path) {
  if (!path.isEmpty()) studying_.open(path);
}

void StudyWindow::refresh() {
  const bool isBusy = studying_.worker().isBusy();
  const std::vector<SweepRow>& rows = studying_.rows();
  pace_.stop();
  views_->showRows();
  form_->setDisabled(isBusy);
  for (auto* button : findChildren<QPushButton*>(Qt::FindDirectChildrenOnly))
    button->setEnabled(isBusy == (button->objectName() == "studyStop") &&
                       (!rows.empty() || !button->accessibleName().startsWith("Save")));
  findChild<QWidget*>("studyResume")->setVisible(!isBusy && studying_.missing() > 0);
  findChild<QWidget*>("studyProgress")->setVisible(isBusy);
  if (isBusy) return;
  const auto unsolved = [](const SweepRow& row) { return cellOf(row, "status") != "solved"; };
  std::string text =
      studying_.missing() > 0 ? "Stopped with " + counted(studying_.missing(), "run") + " to go. " : "";
  text +=
      rows.empty()
          ? "Tick what to compare, choose the samples, and press Start."
          : counted(countOf(rows), "row") +
                ". Any brackets hold a 95% interval. Click a point or double-click a row to open its run. "
                "Ctrl+B leads back here.";
  if (const auto first = std::ranges::find_if(rows, unsolved); first != rows.end()) {
    text += " Not solved: " + grouped(std::ranges::count_if(rows, unsolved)) + ", such as " +
            std::string(cellOf(*first, "scenario")) + ": " + std::string(cellOf(*first, "reason"));
  }
  status_->setFullText(news_.isEmpty() ? qt(text) : news_);
}

}  // namespace antstick::ui
