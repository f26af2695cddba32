#include "ui/study/study_form.hpp"

#include <QFormLayout>
#include <QListWidget>

#include "solver/model/limits.hpp"
#include "solver/planners/methods.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/solver_dialog.hpp"

namespace antstick::ui {
namespace {

QListWidgetItem* addTick(QListWidget* list, const QString& text, const QString& tip, bool isOn = false) {
  auto* item = new QListWidgetItem(text, list);
  item->setToolTip(plainTip(tip));
  item->setCheckState(isOn ? Qt::Checked : Qt::Unchecked);
  return item;
}

std::vector<int> numbersIn(const QLineEdit& field, int least, int most) {
  std::set<int> numbers;
  for (const QString& number : field.text().replace(',', ' ').split(' ', Qt::SkipEmptyParts))
    numbers.insert(std::clamp(number.toInt(), least, most));
  return {numbers.begin(), numbers.end()};
}

void showNumbers(QLineEdit& field, const std::vector<int>& numbers) {
  QStringList texts;
  for (const int number : numbers) texts.append(QString::number(number));
  field.setText(texts.join(", "));
  field.setCursorPosition(0);
}

}  // namespace

StudyForm::StudyForm(const Shelf& shelf, QSettings& settings)
    : shelf_(shelf),
      settings_(settings),
      runs_(new QListWidget),
      list_(new QListWidget),
      agents_(makeLineEdit("studyAgents", "Agents",
                           "Each number is a variant. A run gets more agents at random places",
                           R"((\d{1,6}[ ,]+)*\d{0,6})")),
      delays_(makeLineEdit("studyDelays", "Delays, %",
                           "Each number is a variant: the chance that an agent is held after a move",
                           R"((\d{1,2}[ ,]+)*\d{0,2})")),
      samples_(makeComboBox("studySamples", "Agents from",
                            "Where starts and goals come from. All variants meet the same")),
      seeds_(makeSpinBox(
          "studySeeds", "Seeds",
          "For each scenario. A seed draws tasks, delays, random placements, and a method's choices")),
      timeLimit_(makeTimeLimitBox(
          "studyTimeLimit",
          "For each run. Without one, our methods make a fixed effort, and your solver has 60 s")) {
  nameControl(runs_, "studyRuns", "Runs", "Each ticked run is a variant, with its map and its options");
  nameControl(list_, "studyMethods", "Methods",
              "Each ticked method is a variant. With none, a run keeps its own");
  listMethods();
  listRuns({});
  connect(&shelf, &Shelf::changed, this, [this] { listRuns(design().runs); });
  agents_->setPlaceholderText("such as 10, 20, 50");
  delays_->setPlaceholderText("such as 0, 5, 20");
  samples_->addItems({"Each run", "The map's scenarios", "Random placements", "A folder…"});
  seeds_->setRange(1, limits::kTrials);

  auto* form = new QFormLayout(this);
  form->setContentsMargins(0, 0, 0, 0);
  form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  form->addRow(makeLabel("Variants", TextRole::Heading));
  runs_->setMaximumHeight(5 * (fontMetrics().height() + 5));
  for (QListWidget* list : {runs_, list_}) {
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    form->addRow(makeLabel(list->accessibleName(), TextRole::Muted));
    form->addRow(list);
  }
  for (QWidget* field : std::initializer_list<QWidget*>{agents_, delays_, samples_, seeds_, timeLimit_}) {
    if (field == samples_) form->addRow(makeLabel("Samples", TextRole::Heading));
    form->addRow(makeLabel(field->accessibleName(), TextRole::Muted), field);
  }
}

void StudyForm::listRuns(const std::vector<EntryId>& ticked) {
  order_ = ticked;
  runs_->clear();
  for (const Entry& entry : shelf_.entries()) {
    if (entry.digest)
      addTick(runs_, entry.label, entry.digest->headline, std::ranges::count(ticked, entry.id) > 0)
          ->setData(Qt::UserRole, static_cast<uint>(entry.id));
  }
}

void StudyForm::listMethods() {
  const auto add = [this](const QString& text, const QString& tip, SweepJob job) {
    addTick(list_, text, tip);
    methods_.push_back(std::move(job));
  };
  add("My solver…", "A program of your own", {});
  // Those that solve what the user's solver does stand next to it.
  for (const bool alike : {true, false}) {
    for (const Method& method : methods()) {
      if ((method.mode == kTheirMode) == alike)
        add(qt(method.name()) + " (" + qt(titleOf(method.mode)) + ")", qt(method.sentence),
            {.setup = {.mode = method.mode}, .options = method.applyTo({})});
    }
  }
  add("nrpa, as in the paper", "100 rollouts, for agents that start on the first goals",
      {.setup = {.mode = Mode::Cmapf, .startOnGoals = true},
       .options = {.router = Router::Nrpa, .iterations = 10}});
  // Queued, so that the list is done with the click before a dialog blocks it.
  connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
    if (item == list_->item(0) && item->checkState() == Qt::Checked)
      QMetaObject::invokeMethod(this, &StudyForm::askForSolver, Qt::QueuedConnection);
  });
}

void StudyForm::askForSolver() {
  SolverDialog dialog(this, settings_, {});
  if (dialog.exec() == QDialog::Accepted) {
    methods_.front() = {.setup = {.mode = dialog.mode()}, .solver = dialog.solver()};
  } else {
    list_->item(0)->setCheckState(Qt::Unchecked);
  }
}

void StudyForm::setDesign(const StudyDesign& design) {
  listRuns(design.runs);
  for (int row = 0; row < list_->count(); ++row) list_->item(row)->setCheckState(Qt::Unchecked);
  showNumbers(*agents_, design.agents);
  showNumbers(*delays_, design.delays);
  samples_->setCurrentIndex(static_cast<int>(design.samples));
  seeds_->setValue(design.seeds);
  timeLimit_->setValue(0);
}

void StudyForm::chooseThePaper() {
  setDesign({.samples = StudyDesign::Samples::Folder});
  for (int row = 1; row < list_->count(); ++row) {
    const SweepJob& job = methods_[row];
    if (job.setup.startOnGoals || (rulesOf(job.setup.mode).pairsFreely() &&
                                   (job.options == Options() || job.options.assignment == Assignment::Given)))
      list_->item(row)->setCheckState(Qt::Checked);
  }
}

StudyDesign StudyForm::design() const {
  StudyDesign design{.agents = numbersIn(*agents_, 1, limits::kAgents),
                     .delays = numbersIn(*delays_, 0, qRound(100 * Delays::kLikeliest)),
                     .samples = static_cast<StudyDesign::Samples>(samples_->currentIndex()),
                     .seeds = seeds_->value()};
  for (int row = 0; row < runs_->count(); ++row) {
    if (runs_->item(row)->checkState() == Qt::Checked)
      design.runs.push_back(EntryId{runs_->item(row)->data(Qt::UserRole).toUInt()});
  }
  std::ranges::stable_sort(design.runs, {}, [&](EntryId id) { return std::ranges::find(order_, id); });
  for (int row = 0; row < list_->count(); ++row) {
    if (list_->item(row)->checkState() == Qt::Checked) design.methods.push_back(methods_[row]);
  }
  if (timeLimit_->value() > 0) design.timeLimit = timeLimit_->value();
  return design;
}

}  // namespace antstick::ui
