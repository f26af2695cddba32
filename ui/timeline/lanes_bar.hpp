#pragma once

#include <QWidget>

#include "ui/timeline/lanes_view.hpp"

namespace antstick::ui {

/// The controls that sort, filter and zoom the lanes.
QWidget* makeLanesBar(LanesView* view);

}  // namespace antstick::ui
