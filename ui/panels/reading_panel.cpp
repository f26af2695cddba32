#include "ui/panels/reading_panel.hpp"

#include <QPushButton>

#include "solver/formats/instances/find_files.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

ReadingPanel::ReadingPanel(Document& document)
    : document_(document),
      form_(new QFormLayout(this)),
      plan_(new ShortLabel),
      map_(new ShortLabel),
      scenario_(new ShortLabel),
      vanish_(new QCheckBox("Agents vanish at their goal")) {
  form_->setContentsMargins(0, 0, 0, 0);
  form_->setVerticalSpacing(5);
  form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  plan_->setObjectName("planName");
  for (const auto& [label, field] : {std::pair{"Plan", plan_}, {"Map", map_}, {"Scenario", scenario_}})
    form_->addRow(makeLabel(label, TextRole::Muted), field);
  choice_ = addChoice("planChoice", "Which", "This file holds many plans", {},
                      [](Reading& reading, int index) { reading.choice = index; });
  QStringList titles;
  for (const Format* format : formatsOf(FileKind::Plan)) titles.append(qt(format->title));
  format_ =
      addChoice("planFormat", "Format", "The format, as detected", titles,
                [](Reading& reading, int index) { reading = {.format = formatsOf(FileKind::Plan)[index]}; });
  axes_ = addChoice("axes", "Pairs", "Which number of a pair comes first", {"(x, y)", "(row, column)"},
                    [](Reading& reading, int index) { reading.axes = static_cast<Axes>(index); });
  up_ = addChoice("up", "Up is", "What a move up does to the row", {"y − 1", "y + 1"},
                  [](Reading& reading, int index) { reading.up = static_cast<Up>(index); });
  mode_ = addChoice("judgeAs", "Judge as", "What the plan must achieve", {"AMAPF", "CMAPF", "Labelled MAPF"},
                    [](Reading& reading, int index) { reading.mode = static_cast<Mode>(index); });
  moves_ = addChoice("planMoves", "Moves", "Whether diagonal moves are allowed",
                     {"4-connected", "8-connected"}, [](Reading& reading, int index) {
                       reading.connectivity = index == 0 ? Connectivity::Four : Connectivity::Eight;
                     });
  nameControl(vanish_, "vanish", "Agents vanish at their goal",
              "Some solvers let an agent leave the map after its last move");
  auto* solve = new QPushButton("Solve this instance");
  nameControl(solve, "solveInstead", "Solve this instance",
              "Leave the plan, and run antstick's solver on its starts and goals. Compare shows both");
  for (QWidget* control : std::initializer_list<QWidget*>{vanish_, solve}) {
    control->setFocusPolicy(Qt::TabFocus);
    form_->addRow(control);
  }
  hide();

  connect(vanish_, &QCheckBox::clicked, this, [this](bool on) {
    Reading reading = document_.problem().reading;
    reading.vanishAtGoal = on;
    document_.reread(reading);
  });
  connect(solve, &QPushButton::clicked, &document, &Document::solveInstead);
  connect(&document, &Document::problemChanged, this, &ReadingPanel::refresh);
  connect(&document.worker(), &Worker::busyChanged, this, &ReadingPanel::refresh);
}

QComboBox* ReadingPanel::addChoice(const QString& id, const QString& label, const QString& tip,
                                   const QStringList& items, const std::function<void(Reading&, int)>& set) {
  QComboBox* box = makeComboBox(id, label, tip);
  box->addItems(items);
  form_->addRow(makeLabel(label, TextRole::Muted), box);
  connect(box, &QComboBox::activated, this, [this, set](int index) {
    Reading reading = document_.problem().reading;
    set(reading, index);
    document_.reread(reading);
  });
  return box;
}

void ReadingPanel::refresh() {
  const Problem& problem = document_.problem();
  setVisible(!problem.planPath.isEmpty());
  if (problem.planPath.isEmpty()) return;
  plan_->setFullText(qt(baseName(problem.planPath.toStdString())));
  map_->setFullText(qt(baseName(problem.map.name)));
  scenario_->setFullText(problem.scenario ? qt(baseName(problem.scenario->name)) : "none");
  if (!document_.isCurrent()) {
    // Nothing is known of a plan that could not be read, and the rows still tell of another.
    if (!document_.worker().isBusy()) format_->setCurrentIndex(-1);
    return;
  }

  const Instance& instance = document_.history()->run().instance;
  map_->setFullText(qt(instance.mapName));
  if (qt(instance.scenarioName) != qt(baseName(problem.planPath.toStdString())))
    scenario_->setFullText(qt(instance.scenarioName));
  const Imported& imported = document_.imported();
  const Reading& used = imported.reading;
  choice_->clear();
  for (const std::string& label : imported.choices) choice_->addItem(qt(label));
  choice_->setCurrentIndex(used.choice.value_or(0));
  format_->setCurrentText(qt(used.format->title));
  axes_->setCurrentIndex(static_cast<int>(used.axes.value_or(Axes::Xy)));
  up_->setCurrentIndex(static_cast<int>(used.up.value_or(Up::Minus)));
  mode_->setCurrentIndex(static_cast<int>(instance.mode));
  moves_->setCurrentIndex(instance.connectivity == Connectivity::Four ? 0 : 1);
  vanish_->setChecked(used.vanishAtGoal);
  form_->setRowVisible(choice_, imported.choices.size() > 1);
  form_->setRowVisible(axes_, used.axes.has_value());
  form_->setRowVisible(up_, used.up.has_value());
}

}  // namespace antstick::ui
