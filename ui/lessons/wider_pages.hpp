#pragma once

#include "ui/teaching/lesson.hpp"

namespace antstick::ui {

// The swap, beyond one wave of agents on a grid.
Page roadmapPage();
Page handoverPage();

}  // namespace antstick::ui
