#include "ui/panels/agent_model.hpp"

#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

constexpr std::array kAgentHeaders{
    std::pair{"Agent", "Its number"},
    std::pair{"State", "What it does at this step"},
    std::pair{"Arrival", "The step of its last move"},
    std::pair{"Moves", "Its moves in the whole run"},
    std::pair{"Waits", "The steps that it waits in the whole run"},
    std::pair{"Detour", "How much longer its path is than the shortest way from its start to where it ends"}};

/// For a figure that is still being worked out, or that an agent does not have.
constexpr int kUnknown = -1;

}  // namespace

AgentModel::AgentModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {
  connect(&workspace.screen, &Screen::runChanged, this, &AgentModel::refresh);
  connect(&workspace.insight, &Insight::changed, this, &AgentModel::refresh);
}

int AgentModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : countOf(kAgentHeaders);
}

QVariant AgentModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation != Qt::Horizontal) return {};
  if (role == Qt::InitialSortOrderRole) return section > 1 ? Qt::DescendingOrder : Qt::AscendingOrder;
  if (role == Qt::ToolTipRole) return kAgentHeaders[section].second;
  return role == Qt::DisplayRole ? kAgentHeaders[section].first : QVariant();
}

int AgentModel::valueOf(AgentId agent, Column column) const {
  const History& history = *workspace_.history();
  const Step step = workspace_.step();
  const Profile* profile = workspace_.insight.profile();
  const auto& detours = workspace_.insight.detours();
  switch (column) {
    case Column::Agent: break;
    case Column::State: return static_cast<int>(history.activityOf(agent, step));
    case Column::Arrival: return profile != nullptr ? profile->journeys[agent].arrival : kUnknown;
    case Column::Moves: return profile != nullptr ? profile->journeys[agent].moves : kUnknown;
    case Column::Detour: return detours.empty() ? kUnknown : detours[agent].value_or(kUnknown);
    case Column::Waits: return history.waitsOf(agent);
  }
  return agent;
}

QVariant AgentModel::data(const QModelIndex& index, int role) const {
  if (role != Qt::DisplayRole || listed_ != workspace_.sharedHistory()) return {};
  const AgentId agent = agentAt(index.row());
  const auto column = static_cast<Column>(index.column());
  const int value = valueOf(agent, column);
  if (value == kUnknown) return workspace_.insight.isBusy() ? "…" : "–";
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
  if (rows != rows_ || listed_ != workspace_.sharedHistory()) {
    beginResetModel();
    listed_ = workspace_.sharedHistory();
    rows_ = std::move(rows);
    endResetModel();
  } else if (!rows_.empty()) {
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
  }
}

}  // namespace antstick::ui
