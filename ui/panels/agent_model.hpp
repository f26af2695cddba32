#pragma once

#include <QAbstractTableModel>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// The agents over the whole run, filtered by what they do at the current step and sorted by any column.
class AgentModel : public QAbstractTableModel {
 public:
  AgentModel(Workspace& workspace, QObject* parent);

  int rowCount(const QModelIndex& parent = {}) const override {
    return parent.isValid() ? 0 : countOf(rows_);
  }
  int columnCount(const QModelIndex& parent = {}) const override;
  QVariant data(const QModelIndex& index, int role) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
  void sort(int column, Qt::SortOrder order) override;

  void showOnly(std::optional<Activity> activity);
  AgentId agentAt(int row) const { return rows_[row]; }
  /// -1 if the agent is not listed.
  int rowOf(AgentId agent) const;
  /// Lists the agents as they are at the current step.
  void refresh();

 private:
  enum class Column : std::uint8_t { Agent, State, Arrival, Moves, Waits, Detour };

  /// None for a figure that an agent lacks, or not yet has.
  std::optional<double> valueOf(AgentId agent, int column) const;

  Workspace& workspace_;
  /// The run that the rows are of. They hold nothing once it has left the screen.
  SharedHistory listed_;
  std::vector<AgentId> rows_;
  std::optional<Activity> only_;
  int sortedBy_ = 0;
  bool descending_ = false;
};

}  // namespace antstick::ui
