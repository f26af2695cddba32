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

  /// The least of 1, 2, 5, 10, 20 and so on that keeps ticks this many pixels apart.
  Step tickEvery(double pixels) const {
    for (Step decade = 1;; decade *= 10) {
      for (const int factor : {1, 2, 5}) {
        if (decade * factor * pixelsPerStep() >= pixels || decade * factor >= lastStep)
          return decade * factor;
      }
    }
  }
};

}  // namespace antstick::ui
