#pragma once

#include <functional>

#include "ui/drawing/editor.hpp"

namespace antstick::ui {

/// What the pointer is on.
struct Aim {
  /// On a roadmap, a vertex or else no place.
  Cell cell;
  Position position;
  /// How near a vertex must be to count.
  double reach = 0.5;
  std::optional<int> edge;
};

/// What one press and drag of a tool does to the sketch. It is called for each move of the pointer.
using Stroke = std::function<void(Sketch&, const Aim&)>;

/// Applies the press, and returns what follows the drag. Null if the tool has nothing to do on that cell.
/// With `removing`, as by the right button, every tool erases.
Stroke beginStroke(const Editor& editor, bool removing, Sketch& sketch, const Aim& aim);

/// The same for a tool that changes a roadmap itself.
Stroke beginRoadStroke(Tool tool, Sketch& sketch, const Aim& aim);

}  // namespace antstick::ui
