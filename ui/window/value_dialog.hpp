#pragma once

#include <QWidget>

#include "solver/model/notes.hpp"
#include "ui/jobs/solving.hpp"

namespace antstick::ui {

/// Asks for a threshold on one of the run's quantities, beginning with the one at this position.
std::optional<Breakpoint> askForValueBreakpoint(QWidget* parent, const SharedHistory& shown, int first);

}  // namespace antstick::ui
