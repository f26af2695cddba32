#pragma once

#include "ui/canvas/scene.hpp"

namespace antstick::ui {

/// Paints scenes into an image, keeping what stays the same from frame to frame.
class SceneRenderer {
 public:
  const QImage& render(const Scene& scene, double pixelRatio, const QFont& font);
  /// Call when the run, the theme or the look has changed.
  void forget() { terrain_ = {}; }

 private:
  QImage terrain_;
  /// The terrain as `backdropCamera_` sees it.
  QImage backdrop_;
  Camera backdropCamera_;
  QImage frame_;
  StampCache stamps_;
};

}  // namespace antstick::ui
