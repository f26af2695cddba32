#pragma once

#include <optional>

#include <QSettings>
#include <QWidget>

#include "solver/model/instance.hpp"

namespace antstick::ui {

/// A name for files made from this instance.
QString stemOf(const Instance& instance);

/// Asks where to save. A name typed without a suffix gets the suggestion's. Empty if the user declines.
/// `filters` defaults to that suffix alone.
QString askSavePath(QWidget* window, QSettings& settings, const QString& title, const QString& suggestion,
                    const QStringList& filters = {});

struct InstancePaths {
  QString map;
  QString scenario;
};
/// Asks for one name for a .scen and its .map, and before replacing either.
std::optional<InstancePaths> askInstancePaths(QWidget* window, QSettings& settings, const QString& title,
                                              const QString& stem, const Grid& grid);

}  // namespace antstick::ui
