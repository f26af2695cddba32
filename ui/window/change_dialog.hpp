#pragma once

#include <optional>

#include <QWidget>

#include "solver/model/run.hpp"

namespace antstick::ui {

/// Lets the user set the numbers of a change to `run`. None if the user declines.
std::optional<Change> askForChange(QWidget* window, Change change, const Run& run);

}  // namespace antstick::ui
