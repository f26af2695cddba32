#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Dims `panel` while the run on screen is not the one asked for, unless it is `exempt`. A quick solve passes
/// unmarked.
void dimWhileStale(QWidget* panel, const Workspace& workspace, const std::function<bool()>& exempt = {});

}  // namespace antstick::ui
