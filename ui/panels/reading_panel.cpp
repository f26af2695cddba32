#include "ui/panels/reading_panel.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

ReadingPanel::ReadingPanel(Producer& producer, const Shelf& shelf)
    : producer_(producer),
      shelf_(shelf),
      form_(new QFormLayout(this)),
      plan_(new ShortLabel("planName")),
      map_(new ShortLabel),
      scenario_(new ShortLabel),
      vanish_(makeCheckBox("vanish", "Agents vanish at their goal",
                           "Some solvers let an agent leave the map after its last move")) {
  form_->setContentsMargins(0, 0, 0, 0);
  form_->setVerticalSpacing(5);
  form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  for (const auto& [label, field] : {std::pair{"Plan", plan_}, {"Map", map_}, {"Scenario", scenario_}})
    form_->addRow(makeLabel(label, TextRole::Muted), field);
  choice_ = addChoice("planChoice", "Which", "This file holds many plans", {},
                      [](Reading& reading, int index) { reading.choice = index; });
  QStringList titles;
  for (const Format* format : formatsOf(FileKind::Plan)) titles.append(qt(format->title));
  format_ =
      addChoice("planFormat", "Format", "The format, as detected", titles,
                [](Reading& reading, int index) { reading = {.format = formatsOf(FileKind::Plan)[index]}; });
  format_->setPlaceholderText("as detected");
  axes_ = addChoice("axes", "Pairs", "Which number of a pair comes first", {"(x, y)", "(row, column)"},
                    [](Reading& reading, int index) { reading.axes = static_cast<Axes>(index); });
  up_ = addChoice("up", "Up is", "What a move up does to the row", {"y − 1", "y + 1"},
                  [](Reading& reading, int index) { reading.up = static_cast<Up>(index); });
  mode_ = addChoice("judgeAs", "Judge as", "What the plan must achieve", modeLabels(true),
                    [](Reading& reading, int index) { reading.mode = static_cast<Mode>(index); });
  moves_ = addChoice("planMoves", "Moves", "Whether diagonal moves are allowed",
                     {"4-connected", "8-connected"}, [](Reading& reading, int index) {
                       reading.connectivity = index == 0 ? Connectivity::Four : Connectivity::Eight;
                     });
  dressSpinBox(radius_, "radius", "Radius", "Of the discs that must not overlap. The log does not record it");

  radius_->setRange(1e-6, 1e6);
  radius_->setSingleStep(0.05);
  form_->addRow(makeLabel("Radius", TextRole::Muted), radius_);
  connect(radius_, &QDoubleSpinBox::valueChanged, this,
          [this](double radius) { overrule([radius](Reading& reading) { reading.radius = radius; }); });
  vanish_->setFocusPolicy(Qt::TabFocus);
  form_->addRow(vanish_);
  QPushButton* solve =
      makePushButton("solveInstead", "Solve this instance",
                     "Run antstick's solver on the plan's starts and goals. The plan stays among the runs",
                     [&producer] { producer.solveInstead(); });
  form_->addRow(solve);
  hide();

  connect(vanish_, &QCheckBox::clicked, this,
          [this](bool on) { overrule([on](Reading& reading) { reading.vanishAtGoal = on; }); });
  connect(&producer, &Producer::requestChanged, this, &ReadingPanel::refresh);
  connect(&producer, &Producer::requestChanged, solve,
          [solve, &producer] { solve->setEnabled(producer.isCurrent()); });
  connect(&producer.worker(), &Worker::busyChanged, this, &ReadingPanel::refresh);
}

QComboBox* ReadingPanel::addChoice(const QString& id, const QString& label, const QString& tip,
                                   const QStringList& items, const std::function<void(Reading&, int)>& set) {
  QComboBox* box = makeComboBox(id, label, tip);
  box->addItems(items);
  form_->addRow(makeLabel(label, TextRole::Muted), box);
  connect(box, &QComboBox::activated, this,
          [this, set](int index) { overrule([&](Reading& reading) { set(reading, index); }); });
  return box;
}

void ReadingPanel::overrule(const std::function<void(Reading&)>& change) {
  const PlanSource* source = producer_.request()->reading();
  if (source == nullptr) return;
  Reading reading = source->reading;
  change(reading);
  producer_.reread(reading);
}

void ReadingPanel::refresh() {
  const Request* request = producer_.request();
  const bool isPlan =
      request != nullptr && !producer_.problem() && (producer_.isCurrent() || request->reading() != nullptr);
  setVisible(isPlan);
  if (!isPlan) return;
  // A session's plan and a file's earlier version cannot be read again.
  for (QWidget* control :
       std::initializer_list<QWidget*>{choice_, format_, axes_, up_, mode_, moves_, vanish_, radius_})
    control->setEnabled(request->purpose == Request::Purpose::File);
  if (!producer_.isCurrent()) {
    const PlanSource& source = *request->reading();
    plan_->setFullText(QFileInfo(request->planPath()).fileName());
    map_->setFullText(qt(baseName(source.map.name)));
    scenario_->setFullText(source.scenario ? qt(baseName(source.scenario->name)) : "none");
    // Nothing is known of a plan that could not be read, and the rows still tell of another.
    form_->setRowVisible(format_, true);
    form_->setRowVisible(choice_, choice_->count() > 1);
    form_->setRowVisible(radius_, source.reading.radius.has_value());
    if (!producer_.worker().isBusy()) format_->setCurrentIndex(-1);
    return;
  }
  const Run& run = shelf_.a()->history->run();
  const Instance& instance = run.instance;
  plan_->setFullText(qt(run.details().fileName));
  map_->setFullText(qt(instance.mapName));
  scenario_->setFullText(instance.scenarioName != run.details().fileName ? qt(instance.scenarioName)
                                                                         : "none");
  const Interpretation& imported = shelf_.a()->digest->interpretation;
  const Reading& used = imported.reading;
  choice_->clear();
  for (const std::string& label : imported.choices) choice_->addItem(qt(label));
  choice_->setCurrentIndex(used.choice.value_or(0));
  if (used.format != nullptr) format_->setCurrentText(qt(used.format->title));
  form_->setRowVisible(format_, used.format != nullptr);
  axes_->setCurrentIndex(static_cast<int>(used.axes.value_or(Axes::Xy)));
  up_->setCurrentIndex(static_cast<int>(used.up.value_or(Up::Minus)));
  mode_->setCurrentIndex(static_cast<int>(instance.mode));
  moves_->setCurrentIndex(instance.connectivity == Connectivity::Four ? 0 : 1);
  vanish_->setChecked(instance.vanishAtGoal);
  form_->setRowVisible(choice_, imported.choices.size() > 1);
  form_->setRowVisible(axes_, used.axes.has_value());
  form_->setRowVisible(up_, used.up.has_value());
  const std::optional<Motion>& motion = run.details().motion;
  form_->setRowVisible(moves_, !instance.map().isRoadmap());
  form_->setRowVisible(vanish_, !motion);
  form_->setRowVisible(radius_, motion.has_value());
  const QSignalBlocker quiet(radius_);
  if (motion) radius_->setValue(motion->radius);
}

}  // namespace antstick::ui
