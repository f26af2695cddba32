#pragma once

#include <QAbstractTableModel>

#include "solver/study/results.hpp"
#include "ui/viewing/appearance.hpp"

namespace antstick::ui {

/// A sweep as a table. `Qt::UserRole` holds what to sort by.
class ResultsModel : public QAbstractTableModel {
 public:
  ResultsModel(const Appearance& appearance, QObject* parent)
      : QAbstractTableModel(parent), appearance_(appearance) {}

  const Results& results() const { return results_; }
  void setResults(Results results);

  int rowCount(const QModelIndex& parent) const override;
  int columnCount(const QModelIndex& parent) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
  QVariant data(const QModelIndex& index, int role) const override;

 private:
  /// A number or a text, and nothing where the row has none.
  QVariant valueAt(const QModelIndex& index) const;

  const Appearance& appearance_;
  Results results_;
};

}  // namespace antstick::ui
