#include "ui/panels/agent_model.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

constexpr std::array kAgentHeaders{
    std::pair{"Agent", "Its number"}, std::pair{"State", "What it does at this step"},
    std::pair{"Cell", "Where it stands"}, std::pair{"Left", "The cells left on its route"},
    std::pair{"Waits", "The steps that it waits in the whole run"}};

}  // namespace

AgentModel::AgentModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {
  connect(&workspace, &Workspace::runChanged, this, &AgentModel::refresh);
}

int AgentModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : countOf(kAgentHeaders);
}

QVariant AgentModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation != Qt::Horizontal) return {};
  if (role == Qt::ToolTipRole) return kAgentHeaders[section].second;
  return role == Qt::DisplayRole ? kAgentHeaders[section].first : QVariant();
}

int AgentModel::valueOf(AgentId agent, Column column) const {
  const History& history = *workspace_.history();
  const Step step = workspace_.step();
  switch (column) {
    case Column::Agent: break;
    case Column::State: return static_cast<int>(history.activityOf(agent, step));
    case Column::Place: return history.cellOf(agent, step).x * 0x8000 + history.cellOf(agent, step).y;
    case Column::Left: return countOf(history.ahead(history.carryAfter(agent, step), step));
    case Column::Waits: return history.waitsOf(agent);
  }
  return agent;
}

QVariant AgentModel::data(const QModelIndex& index, int role) const {
  if (role != Qt::DisplayRole) return {};
  const AgentId agent = agentAt(index.row());
  const auto column = static_cast<Column>(index.column());
  if (column == Column::Place) return qt(toString(workspace_.history()->cellOf(agent, workspace_.step())));
  const int value = valueOf(agent, column);
  return column == Column::State ? qt(nameOf(static_cast<Activity>(value))) : QString::number(value);
}

void AgentModel::sort(int column, Qt::SortOrder order) {
  sortedBy_ = static_cast<Column>(std::max(0, column));
  descending_ = order == Qt::DescendingOrder;
  refresh();
}

void AgentModel::showOnly(std::optional<Activity> activity) {
  only_ = activity;
  refresh();
}

int AgentModel::rowOf(AgentId agent) const {
  const auto found = std::ranges::find(rows_, agent);
  return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

void AgentModel::refresh() {
  const History* history = workspace_.history();
  if (history == nullptr) return;
  std::vector<std::pair<int, AgentId>> keyed;
  for (AgentId agent = 0; agent < history->agentCount(); ++agent) {
    if (!only_ || history->activityOf(agent, workspace_.step()) == only_)
      keyed.emplace_back(valueOf(agent, sortedBy_) * (descending_ ? -1 : 1), agent);
  }
  if (!std::ranges::is_sorted(keyed)) std::ranges::sort(keyed);
  std::vector<AgentId> rows(keyed.size());
  std::ranges::transform(keyed, rows.begin(), &std::pair<int, AgentId>::second);
  if (rows != rows_) {
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
  } else if (!rows_.empty()) {
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
  }
}

}  // namespace antstick::ui
