#pragma once

#include <QMenu>
#include <QSettings>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Adds the exports of the map, of a range of steps, and of each chart in `window`.
void addPictureExports(QMenu* menu, Workspace& workspace, QSettings& settings, QWidget* window);

}  // namespace antstick::ui
