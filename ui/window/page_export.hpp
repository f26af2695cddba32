#pragma once

#include <QMenu>
#include <QSettings>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Adds the command that writes the runs on screen, and all slides, as one web page.
void addPageExport(QMenu* menu, Workspace& workspace, QSettings& settings, QWidget* window);

}  // namespace antstick::ui
