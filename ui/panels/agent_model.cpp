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

int quantityCount(const History* history) {
  return history != nullptr ? countOf(history->run().quantities) : 0;
}

/// The user's columns follow the agent's number, so that they are in view. Null for a column of ours.
const Quantity* quantityOf(const History* history, int column) {
  return column > 0 && column <= quantityCount(history) ? &history->run().quantities[column - 1] : nullptr;
}

/// The position of a column of ours, among those alone.
int ownColumnOf(const History* history, int column) { return std::max(0, column - quantityCount(history)); }

}  // namespace

AgentModel::AgentModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {
  connect(&workspace.screen, &Screen::runChanged, this, &AgentModel::refresh);
  connect(&workspace.insight, &Insight::changed, this, &AgentModel::refresh);
}

int AgentModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : countOf(kAgentHeaders) + quantityCount(listed_.get());
}

QVariant AgentModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation != Qt::Horizontal) return {};
  if (role == Qt::InitialSortOrderRole) return section > 1 ? Qt::DescendingOrder : Qt::AscendingOrder;
  if (const Quantity* quantity = quantityOf(listed_.get(), section)) {
    if (role == Qt::ToolTipRole) return plainTip("Its " + qt(quantity->name) + " at this step");
    return role == Qt::DisplayRole ? qt(quantity->name) : QVariant();
  }
  section = ownColumnOf(listed_.get(), section);
  if (section >= countOf(kAgentHeaders)) return {};
  if (role == Qt::ToolTipRole) return kAgentHeaders[section].second;
  return role == Qt::DisplayRole ? kAgentHeaders[section].first : QVariant();
}

std::optional<double> AgentModel::valueOf(AgentId agent, int column) const {
  const History& history = *workspace_.history();
  const Step step = workspace_.step();
  if (const Quantity* quantity = quantityOf(&history, column))
    return quantity->of(history.run().plan, agent, step);
  const Profile* profile = workspace_.insight.profile();
  const auto& detours = workspace_.insight.detours();
  switch (static_cast<Column>(ownColumnOf(&history, column))) {
    case Column::Agent: break;
    case Column::State: return static_cast<int>(history.activityOf(agent, step));
    case Column::Arrival:
      return profile != nullptr ? std::optional(profile->journeys[agent].arrival) : std::nullopt;
    case Column::Moves:
      return profile != nullptr ? std::optional(profile->journeys[agent].moves) : std::nullopt;
    case Column::Detour: return detours.empty() ? std::nullopt : detours[agent];
    case Column::Waits: return history.waitsOf(agent);
  }
  return agent;
}

QVariant AgentModel::data(const QModelIndex& index, int role) const {
  if (role != Qt::DisplayRole || listed_ != workspace_.sharedHistory()) return {};
  const std::optional<double> value = valueOf(agentAt(index.row()), index.column());
  if (const Quantity* quantity = quantityOf(listed_.get(), index.column()))
    return value ? qt(quantity->text(*value)) : "–";
  if (!value) return workspace_.insight.isBusy() ? "…" : "–";
  const int whole = static_cast<int>(*value);
  return static_cast<Column>(ownColumnOf(listed_.get(), index.column())) == Column::State
             ? qt(nameOf(static_cast<Activity>(whole)))
             : QString::number(whole);
}

void AgentModel::sort(int column, Qt::SortOrder order) {
  sortedBy_ = std::max(0, column);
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
  std::vector<std::pair<double, AgentId>> keyed;
  for (AgentId agent = 0; agent < history->agentCount(); ++agent) {
    if (only_ && history->activityOf(agent, workspace_.step()) != only_) continue;
    // Agents without a value come last either way.
    const std::optional<double> value = valueOf(agent, sortedBy_);
    keyed.emplace_back(!value        ? std::numeric_limits<double>::infinity()
                       : descending_ ? -*value
                                     : *value,
                       agent);
  }
  if (!std::ranges::is_sorted(keyed)) std::ranges::sort(keyed);
  std::vector<AgentId> rows(keyed.size());
  std::ranges::transform(keyed, rows.begin(), &std::pair<double, AgentId>::second);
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
