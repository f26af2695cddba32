#pragma once

#include <QTableView>

namespace antstick::ui {

/// A compact table that selects whole rows. Rows have a fixed height, so their number costs nothing to lay
/// out.
QTableView* makeTable(QAbstractItemModel* model, const QString& id, const QString& name, const QString& tip);

}  // namespace antstick::ui
