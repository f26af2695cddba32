#include "ui/panels/agents_panel.hpp"

#include <QHeaderView>
#include <QListView>
#include <QScopedValueRollback>

#include "solver/explain/narrate.hpp"
#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/table.hpp"

namespace antstick::ui {

AgentsPanel::AgentsPanel(Workspace& workspace)
    : workspace_(workspace),
      model_(new AgentModel(workspace, this)),
      table_(makeTable(model_, "agentTable", "Agents", "Choose an agent to inspect it")) {
  QComboBox* only =
      makeComboBox("agentFilter", "Filter agents", "List only the agents that do this at the current step");
  only->addItem("All agents");
  for (const Activity activity : valuesOf<Activity>()) only->addItem(qt(titleOf(activity)));
  connect(&workspace.screen, &Screen::runChanged, this, [this, only, &workspace] {
    // With the user's own columns, it scrolls sideways.
    const bool isWide = !workspace.run().quantities.empty();
    table_->horizontalHeader()->setMinimumSectionSize(isWide ? 5 * fontMetrics().height() : -1);
    table_->setHorizontalScrollBarPolicy(isWide ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
    for (const Activity activity : valuesOf<Activity>())
      qobject_cast<QListView*>(only->view())
          ->setRowHidden(static_cast<int>(activity) + 1, !workspace.history()->occurs(activity));
  });
  QHeaderView* header = table_->horizontalHeader();
  header->setSectionResizeMode(QHeaderView::Stretch);
  header->setSortIndicator(0, Qt::AscendingOrder);
  table_->setSortingEnabled(true);
  auto* bar = makeRow(nullptr, {6, 4, 6, 4});
  bar->addWidget(only);
  auto* layout = makeColumn(this, {}, 0);
  layout->addLayout(bar);
  layout->addWidget(table_);

  connect(only, &QComboBox::activated, this, [this](int index) {
    model_->showOnly(index == 0 ? std::nullopt : std::optional(static_cast<Activity>(index - 1)));
  });
  connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
          [this](const QItemSelection& rows) {
            if (syncing_ || rows.isEmpty()) return;
            const QScopedValueRollback guard(syncing_, true);
            workspace_.navigator.goTo({Subject::Kind::Agent, model_->agentAt(rows.front().top())});
          });
  connect(&workspace.playback, &Playback::stepChanged, this, [this] {
    if (isVisible()) model_->refresh();
  });
  connect(&workspace.insight, &Insight::changed, this, [this] {
    if (isVisible()) workspace_.insight.wantDetours();
  });
  connect(model_, &AgentModel::modelReset, this, [this] { markSelected(false); });
  connect(&workspace.screen, &Screen::focusChanged, this, [this] { markSelected(true); });
}

void AgentsPanel::showEvent(QShowEvent* /*event*/) {
  workspace_.insight.wantDetours();
  model_->refresh();
  markSelected(true);
}

void AgentsPanel::markSelected(bool scroll) {
  if (syncing_) return;
  const QScopedValueRollback guard(syncing_, true);
  const std::vector<AgentId>& agents = workspace_.screen.focus().agents;
  const int row = agents.empty() ? -1 : model_->rowOf(agents.front());
  table_->clearSelection();
  if (row < 0) return;
  table_->selectionModel()->select(model_->index(row, 0),
                                   QItemSelectionModel::Select | QItemSelectionModel::Rows);
  if (scroll) table_->setCurrentIndex(model_->index(row, std::max(0, table_->columnAt(0))));
}

}  // namespace antstick::ui
