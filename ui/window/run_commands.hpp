#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Disables the window's commands that act on the run while something else is on stage.
void enableWhileRunShows(const Workspace& workspace, const QWidget& window);

}  // namespace antstick::ui
