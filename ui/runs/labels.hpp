#pragma once

#include "ui/runs/entry.hpp"

namespace antstick::ui {

/// Gives each entry its label: the user's name or the run's title, and as much more as tells it from the
/// others.
void label(std::vector<Entry>& entries);

}  // namespace antstick::ui
