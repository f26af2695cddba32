#include "ui/panels/problem_panel.hpp"

#include <QFileInfo>

#include "solver/io/find_files.hpp"
#include "ui/state/strings.hpp"

namespace antstick::ui {

ProblemPanel::ProblemPanel(Document& document)
    : document_(document),
      form_(new QFormLayout(this)),
      map_(new ShortLabel),
      scenario_(makeComboBox("scenario", "Scenario", "The scenarios found near this map")),
      agents_(new CountControl("agents", "Agents", "Take the scenario's first rows")),
      moves_(makeComboBox("moves", "Moves", "Whether agents may move diagonally. They never cut corners")),
      method_(new MethodBox("method", "Method", "How agents get their first goals")) {
  form_->setContentsMargins(0, 0, 0, 0);
  form_->setVerticalSpacing(5);
  form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  map_->setObjectName("mapName");
  moves_->addItems({"4-connected", "8-connected"});

  addRow("Map", map_);
  addRow("Scenario", scenario_);
  addRow("Agents", agents_);
  addRow("Moves", moves_);
  addRow("Method", method_);

  connect(scenario_, &QComboBox::activated, this, [this](int index) {
    const QString path = scenario_->itemData(index).toString();
    if (!path.isEmpty()) document_.open(QStringList{qt(document_.problem().map.name), path});
  });
  connect(agents_, &CountControl::chosen, this,
          [this](int count) { change([&](Setup& setup, Options&) { setup.agents = count; }); });
  connect(moves_, &QComboBox::activated, this, [this](int index) {
    change([&](Setup& setup, Options&) {
      setup.connectivity = index == 0 ? Connectivity::Four : Connectivity::Eight;
    });
  });
  connect(method_, &QComboBox::activated, this,
          [this] { change([&](Setup&, Options& options) { options = method_->applyTo(options); }); });
  connect(&document, &Document::problemChanged, this, &ProblemPanel::refresh);
  connect(&document, &Document::noticeChanged, this, &ProblemPanel::refresh);
}

void ProblemPanel::addRow(const QString& label, QWidget* field) {
  form_->addRow(makeLabel(label, TextRole::Muted), field);
}

void ProblemPanel::change(const std::function<void(Setup&, Options&)>& edit) {
  Setup setup = document_.problem().setup;
  Options options = document_.problem().options;
  edit(setup, options);
  document_.change(setup, options);
}

void ProblemPanel::refresh() {
  const Problem& problem = document_.problem();
  if (!problem.map.grid) return;
  map_->setFullText(qt(baseName(problem.map.name)));
  listScenarios();
  const int rows = problem.scenario ? countOf(problem.scenario->starts) : 0;
  agents_->showCount(problem.setup.agents.value_or(rows), rows);
  moves_->setCurrentIndex(problem.setup.connectivity == Connectivity::Four ? 0 : 1);
  method_->showMethod(problem.setup.mode, problem.options);
}

void ProblemPanel::listScenarios() {
  const Problem& problem = document_.problem();
  // The panel is narrow, and a scenario's name mostly repeats its map's.
  const QString prefix = QFileInfo(qt(problem.map.name)).completeBaseName() + "-";
  const auto shortName = [&](const QString& path) {
    const QString stem = QFileInfo(path).completeBaseName();
    return stem.startsWith(prefix) ? stem.mid(prefix.size()) : stem;
  };
  scenario_->clear();
  for (const QString& path : problem.offered) scenario_->addItem(shortName(path), path);
  const QString current = problem.scenario ? qt(problem.scenario->name) : "none";
  int index = scenario_->findData(QFileInfo(current).canonicalFilePath());
  if (index < 0) {
    scenario_->insertItem(0, shortName(current));
    index = 0;
  }
  scenario_->setCurrentIndex(index);
}

}  // namespace antstick::ui
