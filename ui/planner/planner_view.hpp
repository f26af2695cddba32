#pragma once

#include <QWidget>

#include "ui/state/workspace.hpp"

namespace antstick::ui {

/// Takes the map's place while a trace is open: its tree, the frame's sentence and map, and what there is to
/// say of both. In a lesson it is only the map.
class PlannerView : public QWidget {
 public:
  explicit PlannerView(Workspace& workspace);
};

}  // namespace antstick::ui
