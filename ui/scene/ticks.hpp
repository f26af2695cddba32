#pragma once

namespace antstick::ui {

/// The least of 1, 2, 5, 10, 20 and so on that keeps the ticks of an axis `apart` pixels from each other.
inline int tickEvery(double pixelsPerUnit, double apart) {
  constexpr int kLargest = 100'000'000;
  for (int decade = 1; decade < kLargest; decade *= 10) {
    for (const int factor : {1, 2, 5}) {
      if (decade * factor * pixelsPerUnit >= apart) return decade * factor;
    }
  }
  return kLargest;
}

}  // namespace antstick::ui
