#include "ui/panels/changes_panel.hpp"

#include <QHeaderView>

#include "ui/strings.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/table.hpp"

namespace antstick::ui {
namespace {

/// Agents are measured by their arrivals, and those of two fleets, which never arrive, by their tasks.
class ChangeModel : public QAbstractTableModel {
 public:
  enum class Column : std::uint8_t { Agent, InA, InB, Change, Parting };

  using QAbstractTableModel::QAbstractTableModel;

  const AgentChange& changeIn(int row) const { return rows_[row]; }

  void show(const Diff* diff, const History* a, const History* b) {
    beginResetModel();
    rows_ = diff != nullptr ? diff->agents : std::vector<AgentChange>();
    tasksB_ = diff != nullptr ? tasksByAgent(b->run()) : std::nullopt;
    tasksA_ = tasksB_ ? tasksByAgent(a->run()) : std::nullopt;
    sortRows();
    endResetModel();
  }

  void sort(int column, Qt::SortOrder order) override {
    sortedBy_ = static_cast<Column>(std::max(0, column));
    descending_ = order == Qt::DescendingOrder;
    beginResetModel();
    sortRows();
    endResetModel();
  }

  int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : countOf(rows_); }
  int columnCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : countOf(kHeaders);
  }

  QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
    if (orientation != Qt::Horizontal) return {};
    const auto [title, tip] = (tasksA_ ? kFleetHeaders : kHeaders)[section];
    if (role == Qt::ToolTipRole) return tip;
    return role == Qt::DisplayRole ? title : QVariant();
  }

  QVariant data(const QModelIndex& index, int role) const override {
    if (role != Qt::DisplayRole) return {};
    const auto column = static_cast<Column>(index.column());
    const std::optional<int> value = valueOf(rows_[index.row()], column);
    if (!value) return "–";
    if (column != Column::Change || value == 0) return QString::number(*value);
    if (tasksA_) return QString(*value > 0 ? "%1 more" : "%1 fewer").arg(std::abs(*value));
    return *value > 0 ? QString("%1 later").arg(*value) : QString("%1 earlier").arg(-*value);
  }

 private:
  static constexpr std::array kHeaders{
      std::pair{"Agent", "Its number"}, std::pair{"In A", "The step of its last move in A"},
      std::pair{"In B", "The step of its last move in B"},
      std::pair{"A ends", "How many steps later or earlier its last move comes in A than in B"},
      std::pair{"Parts at", "The first step at which its two paths differ"}};
  static constexpr std::array kFleetHeaders{
      kHeaders.front(), std::pair{"Tasks A", "The tasks that it finishes in A"},
      std::pair{"Tasks B", "The tasks that it finishes in B"},
      std::pair{"A does", "How many more or fewer tasks it finishes in A than in B"}, kHeaders.back()};

  void sortRows() {
    std::ranges::sort(rows_, {}, [this](const AgentChange& change) {
      const std::optional<int> value = valueOf(change, sortedBy_);
      return std::tuple(!value, value.value_or(0) * (descending_ ? -1 : 1), change.agent);
    });
  }

  std::optional<int> valueOf(const AgentChange& change, Column column) const {
    const auto inA = tasksA_ && change.arrivalA ? std::optional(tasksA_->at(change.agent)) : change.arrivalA;
    const auto inB = tasksA_ && change.arrivalB ? std::optional(tasksB_->at(change.agent)) : change.arrivalB;
    switch (column) {
      case Column::Agent: break;
      case Column::InA: return inA;
      case Column::InB: return inB;
      case Column::Change: return inA && inB ? std::optional(*inA - *inB) : std::nullopt;
      case Column::Parting: return change.parting;
    }
    return change.agent;
  }

  std::vector<AgentChange> rows_;
  /// With the first, there is the second too.
  std::optional<std::vector<int>> tasksA_;
  std::optional<std::vector<int>> tasksB_;
  Column sortedBy_ = Column::Change;
  bool descending_ = true;
};

}  // namespace

ChangesPanel::ChangesPanel(Workspace& workspace) {
  auto* model = new ChangeModel(this);
  QTableView* table =
      makeTable(model, "changeTable", "Changes", "Choose an agent to go to the step where its paths part");
  QHeaderView* header = table->horizontalHeader();
  header->setStretchLastSection(false);
  header->setDefaultSectionSize(fontMetrics().horizontalAdvance("Tasks A") + 14);
  header->setSectionResizeMode(static_cast<int>(ChangeModel::Column::Change), QHeaderView::Stretch);
  header->resizeSection(static_cast<int>(ChangeModel::Column::Parting),
                        fontMetrics().horizontalAdvance("Parts at") + 22);
  header->setSortIndicator(static_cast<int>(ChangeModel::Column::Change), Qt::DescendingOrder);
  table->setSortingEnabled(true);
  QLabel* summary = makeParagraph("changeSummary", TextRole::Muted);
  summary->setContentsMargins(8, 4, 8, 4);
  auto* layout = makeColumn(this, {}, 0);
  layout->addWidget(table);
  layout->addWidget(summary);

  connect(&workspace.comparison, &Comparison::changed, this, [=, &workspace] {
    const Diff* diff = workspace.comparison.diff();
    model->show(diff, workspace.history(), workspace.rival().get());
    summary->setText(diff != nullptr ? qt(describe(*diff)) : "Comparing…");
    summary->setVisible(diff == nullptr || diff->agents.empty());
  });
  connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
          [model, &workspace](const QItemSelection& rows) {
            if (!rows.isEmpty()) workspace.navigator.goTo(model->changeIn(rows.front().top()));
          });
  // So that a click on the same row leads back to it.
  const auto unmark = [=, &workspace] {
    const QModelIndexList rows = table->selectionModel()->selectedRows();
    if (!rows.isEmpty() && model->changeIn(rows.front().row()).parting != workspace.playback.step())
      table->clearSelection();
  };
  connect(&workspace.playback, &Playback::stepChanged, this, unmark, Qt::QueuedConnection);
}

}  // namespace antstick::ui
