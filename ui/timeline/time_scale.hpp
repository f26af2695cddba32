#pragma once

#include <algorithm>
#include <cmath>

#include "solver/model/cell.hpp"

namespace antstick::ui {

/// Maps steps to pixels along the timeline.
struct TimeScale {
  double left = 0;
  double width = 1;
  Step lastStep = 0;

  double pixelsPerStep() const { return width / std::max(1, lastStep); }
  double xOf(double time) const { return left + time * pixelsPerStep(); }
  Step stepAt(double x) const {
    return static_cast<Step>(std::clamp<double>(std::round((x - left) / pixelsPerStep()), 0, lastStep));
  }
};

}  // namespace antstick::ui
