#include "ui/study/results_model.hpp"

#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

struct ResultColumn {
  const char* title;
  std::string_view key;
  /// Decimal places, for a number.
  std::optional<int> places;
};

constexpr std::array<ResultColumn, 12> kResultColumns{{{"Scenario", "scenario"},
                                                       {"Agents", "agents", 0},
                                                       {"Variant", "method"},
                                                       {"Options", "options"},
                                                       {"Status", "status"},
                                                       {"Seconds", "seconds", 3},
                                                       {"Makespan", "makespan", 0},
                                                       {"Sum of costs", "sum_of_costs", 0},
                                                       {"Tasks", "tasks_finished", 0},
                                                       {"Service time", "service_time", 1},
                                                       {"Over bound", "", 3},
                                                       {"Reason", "reason"}}};

}  // namespace

void ResultsModel::setResults(Results results) {
  beginResetModel();
  results_ = std::move(results);
  endResetModel();
}

int ResultsModel::rowCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : countOf(results_.all());
}

int ResultsModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : countOf(kResultColumns);
}

QVariant ResultsModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation != Qt::Horizontal) return {};

  return role == Qt::DisplayRole ? kResultColumns[section].title : QVariant();
}

QVariant ResultsModel::valueAt(const QModelIndex& index) const {
  const Results::Result& result = results_.all()[index.row()];
  const ResultColumn& column = kResultColumns[index.column()];
  if (column.key == "method") return qt(results_.methods()[result.method]);
  QString text = qt(printable(cellOf(result.cells, column.key)));
  if (!column.places) return column.key == "status" ? text.replace('_', ' ') : text;
  const auto number = column.key.empty() ? result.overBound : result.number(column.key);
  return number ? *number : QVariant();
}

QVariant ResultsModel::data(const QModelIndex& index, int role) const {
  const Results::Result& result = results_.all()[index.row()];
  const ResultColumn& column = kResultColumns[index.column()];
  const Theme& theme = appearance_.theme();
  switch (role) {
    case Qt::UserRole: return valueAt(index);
    case Qt::DisplayRole: {
      QVariant value = valueAt(index);
      if (!column.places || value.isNull()) return value;
      return qt(column.places == 0 ? grouped(value.toLongLong()) : decimal(value.toDouble(), *column.places));
    }
    case Qt::ToolTipRole: return column.places ? QVariant() : plainTip(valueAt(index).toString());
    case Qt::BackgroundRole:
      return result.isSolved() ? QVariant() : faded(result.isInvalid() ? theme.danger : theme.muted, 0.18);
    default: return {};
  }
}

}  // namespace antstick::ui
