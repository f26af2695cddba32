#pragma once

#include <functional>

#include "ui/scene/surface.hpp"

namespace antstick::ui {

/// Gives a view a `Surface` on pixels, and keeps what that needs from frame to frame.
class Raster {
 public:
  /// `draw` must cover all of `area`, whose corner is its origin. It draws in the painter's font.
  void paint(QPainter& onto, const QRect& area, const std::function<void(Surface&)>& draw);

 private:
  /// For when the painter's own pixels cannot be used.
  QImage spare_;
  StampCache stamps_;
};

}  // namespace antstick::ui
