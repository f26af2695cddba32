#include "ui/panels/problem_panel.hpp"

#include <QFileInfo>
#include <QScopedValueRollback>

#include "solver/formats/instances/find_files.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/planners/methods.hpp"
#include "ui/drawing/road_edits.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

ProblemPanel::ProblemPanel(Producer& producer, Opener& opener, Editor& editor)
    : producer_(producer),
      opener_(opener),
      editor_(editor),
      form_(new QFormLayout(this)),
      map_(new ShortLabel("mapName")),
      mapChoice_(makeComboBox("mapChoice", "Map name", "This file holds several maps")),
      cellSize_(makeDecimalBox()),
      stepLength_(makeDecimalBox()),
      scenario_(makeComboBox("scenario", "Scenario", "The scenarios found near this map")),
      mode_(makeComboBox("mode", "Problem",
                         "AMAPF: every goal ends with an agent on it. CMAPF: a few agents visit all goals "
                         "between them. MAPF: each agent has its own goal. Lifelong: a fleet works through a "
                         "stream of tasks")),
      agents_(new CountControl("agents", "Agents", "Take the scenario's first rows")),
      goals_(new CountControl("goals", "Goals", "Take the goals of the scenario's first rows")),
      startOnGoals_(makeCheckBox("startOnGoals", "Start on goals",
                                 "Put the agents on the first goals, as the paper does")),
      allowSpares_(
          makeCheckBox("allowSpares", "Allow spares", "Let spare agents stay, or spare goals stay empty")),
      moves_(makeComboBox("moves", "Moves",
                          "Whether agents may move diagonally. They never cut corners. In a fleet, a quarter "
                          "turn can take a step")),
      capacity_(makeSpinBox("capacity", "Capacity", "The load that an agent can carry")),
      handover_(makeSpinBox(
          "handover", "Handover",
          "Agents that meet head on may exchange their tasks and loads, by standing for so many steps")),
      rate_(makeDecimalBox()),
      steps_(makeSpinBox("steps", "Steps", "The length of the run. At 0, a list of tasks runs to its end")),
      stepTime_(makeDecimalBox()),
      method_(new MethodBox("method", "Method", "How the plan is made")),
      range_(makeSpinBox("range", "Range", "Agents hear those within so many cells, or on a roadmap moves")),
      level_(makeSpinBox("level", "Level", "NRPA's depth of nesting")),
      iterations_(makeSpinBox("iterations", "Iterations", "NRPA's rollouts per level")),
      seed_(makeSpinBox("seed", "Seed",
                        "The same seed gives the same run, unless a time limit ends the search")),
      timeLimit_(makeTimeLimitBox("timeLimit",
                                  "End the search after this many seconds. At 0 it makes a fixed effort")) {
  form_->setContentsMargins(0, 0, 0, 0);
  form_->setVerticalSpacing(5);
  form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  addMapRows();
  addInstanceRows();
  addFleetRows();
  addSolverRows();
  connect(&producer, &Producer::requestChanged, this, &ProblemPanel::refresh);
  connect(&producer.worker(), &Worker::busyChanged, this, &ProblemPanel::refresh);
}

void ProblemPanel::addMapRows() {
  dressSpinBox(
      cellSize_, "cellSize", "Cell size",
      "The side of a cell, which should hold one robot. A cell is free only if all of its pixels are");
  cellSize_->setRange(0.001, 1000);

  cellSize_->setSuffix(" m");
  dressSpinBox(stepLength_, "stepLength", "Step length",
               "How far an agent gets in a step. At 0, every edge takes one step");
  stepLength_->setRange(0, 1e6);

  stepLength_->setSpecialValueText("one edge");
  addRow("Map", map_);
  addRow("Name", mapChoice_);
  addRow("Cell size", cellSize_);
  addRow("Step", stepLength_);
  addRow("Scenario", scenario_);

  const auto reread = [this](MapReading reading) {
    const auto problem = refreshing_ ? std::nullopt : producer_.problem();
    if (!problem) return;
    std::tie(reading.scatter, reading.seed) =
        std::tie(problem->map.reading.scatter, problem->map.reading.seed);
    opener_.reopenMap(reading, problem->scenario ? qt(problem->scenario->name) : QString());
  };
  connect(mapChoice_, &QComboBox::activated, this,
          [=, this] { reread({.choice = mapChoice_->currentText().toStdString()}); });
  connect(cellSize_, &QDoubleSpinBox::valueChanged, this,
          [=](double metres) { reread({.cellSize = metres}); });
  connect(stepLength_, &QDoubleSpinBox::valueChanged, this, [=, this](double length) {
    if (refreshing_) return;
    MapReading reading = producer_.problem().value_or(SolveSource()).map.reading;
    if (std::exchange(reading.stepLength, length)) {
      reread(reading);
      return;
    }
    // There is no file to read again, so this is an edit.
    editor_.resume();
    if (!editor_.isActive() || editor_.sketch().grid.roadmap() == nullptr) return;
    editor_.edit([&](Sketch& sketch) { setStepLength(sketch, length); });
  });
  connect(scenario_, &QComboBox::activated, this, [this](int index) {
    const QString path = scenario_->itemData(index).toString();
    if (path.isEmpty() || !producer_.problem()) return;
    producer_.request()->drawing ? editor_.takeAgents({}, path)
                                 : opener_.reopenMap(producer_.problem()->map.reading, path);
  });
}

void ProblemPanel::addInstanceRows() {
  mode_->addItems(modeLabels(true));

  startOnGoals_->setFocusPolicy(Qt::TabFocus);
  allowSpares_->setFocusPolicy(Qt::TabFocus);
  addRow("Mode", mode_);
  addRow("Agents", agents_);
  addRow("Goals", goals_);
  addRow("", startOnGoals_);
  addRow("", allowSpares_);
  addRow("Moves", moves_);

  connect(mode_, &QComboBox::activated, this, [this](int index) {
    change([mode = static_cast<Mode>(index)](Setup& setup, Options&) { setup = setup.inMode(mode); });
  });
  connect(agents_, &CountControl::chosen, this, [this](int count) {
    if (refreshing_ || producer_.request() == nullptr) return;
    producer_.request()->drawing ? editor_.takeAgents(count)
                                 : change([&](Setup& setup, Options&) { setup.agents = count; });
  });
  connect(goals_, &CountControl::chosen, this,
          [this](int count) { change([&](Setup& setup, Options&) { setup.goals = count; }); });
  connect(startOnGoals_, &QCheckBox::clicked, this,
          [this](bool on) { change([&](Setup& setup, Options&) { setup.startOnGoals = on; }); });
  connect(allowSpares_, &QCheckBox::clicked, this,
          [this](bool on) { change([&](Setup&, Options& options) { options.allowSpares = on; }); });
  connect(moves_, &QComboBox::activated, this, [this](int index) {
    change([&](Setup& setup, Options&) {
      setup.connectivity = index == 1 ? Connectivity::Eight : Connectivity::Four;
      if (rulesOf(setup.mode).hasTasks()) setup.turns = index == 2;
    });
  });
}

void ProblemPanel::addFleetRows() {
  capacity_->setRange(1, limits::kLoad);
  handover_->setRange(-1, limits::kHandoverSteps);
  handover_->setSpecialValueText("off");
  steps_->setRange(0, limits::kSteps);
  steps_->setSingleStep(100);
  steps_->setSpecialValueText("to the end");
  dressSpinBox(rate_, "rate", "New tasks",
               "The tasks that come in a step, each from one station to another. At 0, there are always "
               "enough to keep all agents busy");
  rate_->setRange(0, 1000);
  rate_->setSingleStep(0.1);
  rate_->setSuffix(" a step");
  rate_->setSpecialValueText("keep all busy");
  dressSpinBox(
      stepTime_, "stepTime", "Step time",
      "Search for so long in each step. At 0 the effort is fixed, and a seed always gives the same run");
  stepTime_->setRange(0, 60);
  stepTime_->setSingleStep(0.01);
  stepTime_->setSuffix(" s");
  stepTime_->setSpecialValueText("fixed effort");
  addRow("New tasks", rate_);
  addRow("Capacity", capacity_);
  addRow("Handover", handover_);
  auto* more = new QToolButton;
  nameControl(more, "moreSteps", "Run 500 more", "Let the fleet go on for 500 steps past its end (Ctrl+M)");
  more->setText("+500");
  more->setFocusPolicy(Qt::TabFocus);
  connect(more, &QToolButton::clicked, &producer_, &Producer::runOn);
  auto* length = makeRow(new QWidget, {});
  length->addWidget(steps_, 1);
  length->addWidget(more);
  addRow("Steps", length->parentWidget());
  addRow("Step time", stepTime_);
  const auto unlessZero = [](auto value) { return value > 0 ? std::optional(value) : std::nullopt; };
  connect(capacity_, &QSpinBox::valueChanged, this,
          [this](int load) { change([&](Setup& setup, Options&) { setup.capacity = load; }); });
  connect(handover_, &QSpinBox::valueChanged, this, [this](int steps) {
    change(
        [&](Setup& setup, Options&) { setup.handover = steps >= 0 ? std::optional(steps) : std::nullopt; });
  });
  connect(rate_, &QDoubleSpinBox::valueChanged, this,
          [=, this](double rate) { change([&](Setup& setup, Options&) { setup.rate = unlessZero(rate); }); });
  connect(steps_, &QSpinBox::valueChanged, this, [=, this](int steps) {
    change([&](Setup&, Options& options) { options.steps = unlessZero(steps); });
  });
  connect(stepTime_, &QDoubleSpinBox::valueChanged, this, [=, this](double seconds) {
    change([&](Setup&, Options& options) { options.stepTime = unlessZero(seconds); });
  });
}

void ProblemPanel::showFleet(const SolveSource& problem) {
  const Setup& setup = problem.setup;
  const bool isFleet = rulesOf(setup.mode).hasTasks();
  const Scenario none;
  const Scenario& scenario = problem.scenario ? *problem.scenario : none;
  const bool isEndless = !scenario.hasTasks() || scenario.supply.isEndless();
  if (moves_->count() != (isFleet ? 3 : 2)) {
    moves_->clear();
    moves_->addItems(QStringList{"4-connected", "8-connected", "With turns"}.first(isFleet ? 3 : 2));
  }
  moves_->setCurrentIndex(setup.connectivity == Connectivity::Eight         ? 1
                          : isFleet && setup.turns.value_or(scenario.turns) ? 2
                                                                            : 0);
  capacity_->setValue(setup.capacity);
  handover_->setValue(setup.handover.value_or(-1));
  handover_->setSuffix(setup.handover == 1 ? " step" : " steps");
  rate_->setValue(setup.rate.value_or(0));
  steps_->setValue(problem.options.steps.value_or(isEndless ? Options::kUsualSteps : 0));
  stepTime_->setValue(problem.options.stepTime.value_or(0));
  for (QWidget* field : std::initializer_list<QWidget*>{handover_, steps_->parentWidget(), stepTime_})
    form_->setRowVisible(field, isFleet);
  form_->setRowVisible(capacity_, isFleet && !scenario.supply.deals());
  form_->setRowVisible(rate_, isFleet && !scenario.hasTasks());
  form_->setRowVisible(method_, !isFleet || problem.solver);
}

void ProblemPanel::addSolverRows() {
  range_->setRange(limits::kLeastRange, limits::kRange);
  level_->setRange(0, limits::kNrpaLevel);
  iterations_->setRange(1, limits::kNrpaIterations);
  seed_->setRange(0, 999'999'999);
  addRow("Method", method_);
  addRow("Range", range_);
  addRow("Level", level_);
  addRow("Iterations", iterations_);
  addRow("Seed", seed_);
  addRow("Time limit", timeLimit_);

  connect(method_, &QComboBox::activated, this, &ProblemPanel::chooseMethod);
  connect(range_, &QSpinBox::valueChanged, this,
          [this](int range) { change([&](Setup&, Options& options) { options.range = range; }); });
  connect(level_, &QSpinBox::valueChanged, this,
          [this](int level) { change([&](Setup&, Options& options) { options.level = level; }); });
  connect(iterations_, &QSpinBox::valueChanged, this,
          [this](int count) { change([&](Setup&, Options& options) { options.iterations = count; }); });
  connect(seed_, &QSpinBox::valueChanged, this,
          [this](int seed) { change([&](Setup&, Options& options) { options.seed = seed; }); });
  connect(timeLimit_, &QDoubleSpinBox::valueChanged, this, [this](double seconds) {
    change([&](Setup&, Options& options) {
      options.timeLimit = seconds > 0 ? std::optional(seconds) : std::nullopt;
    });
  });
}

void ProblemPanel::chooseMethod() {
  const std::optional<SolveSource> problem = producer_.problem();
  if (!problem) return;
  if (!method_->isUsers()) {
    producer_.change(problem->setup, method_->applyTo(problem->options), {});
    return;
  }
  refresh();
  producer_.askForSolver();
}

void ProblemPanel::addRow(const QString& label, QWidget* field) {
  form_->addRow(makeLabel(label, TextRole::Muted), field);
}

void ProblemPanel::change(const std::function<void(Setup&, Options&)>& edit) {
  std::optional<SolveSource> problem = refreshing_ ? std::nullopt : producer_.problem();
  if (!problem) return;
  edit(problem->setup, problem->options);
  producer_.change(problem->setup, problem->options);
}

void ProblemPanel::refresh() {
  const std::optional<SolveSource> asked = producer_.problem();
  setVisible(asked.has_value());
  if (!asked) return;
  const SolveSource& problem = *asked;
  const bool drawn = producer_.request()->drawing != nullptr;
  const Setup& setup = problem.setup;
  const Options& options = problem.options;
  const QScopedValueRollback guard(refreshing_, true);
  showMap(problem.map);
  listScenarios(problem);
  const Scenario none;
  const Scenario& scenario = problem.scenario ? *problem.scenario : none;
  mode_->setCurrentIndex(static_cast<int>(setup.mode));
  const auto pool = drawn ? producer_.request()->drawing->pool : nullptr;
  agents_->showCount(setup.agentCountIn(scenario),
                     std::max(countOf(setup.startsIn(scenario)), pool ? countOf(pool->starts) : 0));
  goals_->showCount(setup.goalCountIn(scenario), countOf(scenario.goals));
  startOnGoals_->setChecked(setup.startOnGoals);
  allowSpares_->setChecked(options.allowSpares);
  // A sketch's agents and goals are the ones drawn, unless it has a scenario to take more from.
  startOnGoals_->setDisabled(drawn);
  for (CountControl* count : {agents_, goals_})
    count->setEnabled(count->isEnabled() && (!drawn || (pool && count == agents_)));
  showFleet(problem);
  const bool isUsers = problem.solver.has_value();
  method_->showMethod({.grid = problem.map.grid, .mode = setup.mode}, options, isUsers);
  range_->setValue(options.range.value_or(0));
  form_->setRowVisible(range_, !isUsers && options.range && rulesOf(setup.mode).pairsFreely());
  level_->setValue(options.nrpaLevel());
  iterations_->setValue(options.nrpaIterations());
  seed_->setValue(static_cast<int>(std::min<std::uint64_t>(options.seed, seed_->maximum())));
  timeLimit_->setValue(options.timeLimit.value_or(isUsers ? UserSolver::kUsualSeconds : 0));

  const bool tours = rulesOf(setup.mode).hasTours();
  const bool searches = !isUsers && tours && options.searchesForTours();
  form_->setRowVisible(goals_, tours);
  form_->setRowVisible(startOnGoals_, tours);
  form_->setRowVisible(level_, searches && (options.router == Router::Nrpa || options.level));
  form_->setRowVisible(iterations_, searches && (options.router == Router::Nrpa || options.iterations));
  const Support& supports = methodFor(setup.mode, options).supports;
  form_->setRowVisible(
      allowSpares_, supports.spares &&
                        (options.allowSpares || setup.agentCountIn(scenario) != setup.goalCountIn(scenario)));
  form_->setRowVisible(seed_, supports.seed || isUsers);
  form_->setRowVisible(timeLimit_, supports.time || isUsers || options.timeLimit);
}

void ProblemPanel::showMap(const NamedMap& map) {
  map_->setFullText(qt(baseName(map.name)));
  qobject_cast<QLabel*>(form_->labelForField(mapChoice_))
      ->setText(map.grid->roadmap() != nullptr ? "Graph" : "Name");
  mapChoice_->clear();
  for (const std::string& name : map.choices) mapChoice_->addItem(qt(name));
  mapChoice_->setCurrentText(qt(map.reading.choice));
  form_->setRowVisible(mapChoice_, map.choices.size() > 1);
  // While the map is being read again, the field keeps the number that was typed.
  if (!producer_.worker().isBusy()) cellSize_->setValue(map.reading.cellSize.value_or(1));
  form_->setRowVisible(cellSize_, map.reading.cellSize.has_value());
  const Roadmap* roadmap = map.grid->roadmap();
  form_->setRowVisible(moves_, roadmap == nullptr);
  form_->setRowVisible(stepLength_, roadmap != nullptr);
  if (roadmap == nullptr) return;

  stepLength_->setSuffix(roadmap->network().unit.empty() ? "" : " " + qt(roadmap->network().unit));
  if (!producer_.worker().isBusy()) stepLength_->setValue(roadmap->network().stepLength);
}

void ProblemPanel::listScenarios(const SolveSource& problem) {
  // The panel is narrow, and a scenario's name mostly repeats its map's.
  const QString prefix = QFileInfo(qt(problem.map.name)).completeBaseName().remove("-edited") + "-";
  const auto shortName = [&](const QString& path) {
    const QString stem = QFileInfo(path).completeBaseName();
    return stem.startsWith(prefix) ? stem.mid(prefix.size()) : stem;
  };
  scenario_->clear();
  for (const QString& path : producer_.request()->offered) scenario_->addItem(shortName(path), path);
  const std::shared_ptr<Drawing> drawing = producer_.request()->drawing;
  const bool isInOwnFiles = drawing && drawing->hasOwnFiles && !producer_.request()->isUnsavedDrawing();
  const QString current = problem.map.reading.scatter                 ? "scattered"
                          : drawing && drawing->pool && !isInOwnFiles ? qt(drawing->pool->name)
                          : problem.scenario                          ? qt(problem.scenario->name)
                                                                      : "none";
  int index = scenario_->findData(QFileInfo(current).canonicalFilePath());
  if (index < 0) {
    scenario_->insertItem(0, shortName(current));
    index = 0;
  }
  scenario_->setCurrentIndex(index);
}

}  // namespace antstick::ui
