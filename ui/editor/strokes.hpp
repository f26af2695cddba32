#pragma once

#include <memory>

#include "ui/drawing/editor.hpp"

namespace antstick::ui {

/// What one press and drag of a tool does to the sketch.
class Stroke {
 public:
  Stroke() = default;
  Stroke(const Stroke&) = delete;
  Stroke& operator=(const Stroke&) = delete;
  virtual ~Stroke() = default;

  virtual void dragTo(Sketch& sketch, Cell cell) = 0;
};

/// Applies the press, and returns what follows the drag. Null if the tool has nothing to do on that cell.
/// With `removing`, as by the right button, every tool erases.
std::unique_ptr<Stroke> beginStroke(const Editor& editor, bool removing, Sketch& sketch, Cell cell);

}  // namespace antstick::ui
