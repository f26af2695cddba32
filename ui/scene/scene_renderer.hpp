#pragma once

#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// Paints scenes into an image, keeping what stays the same from frame to frame.
class SceneRenderer {
 public:
  /// `terrain` has a pixel per cell.
  const QImage& render(const Scene& scene, const QImage& terrain, double pixelRatio, const QFont& font);

 private:
  qint64 terrainKey_ = 0;
  /// The terrain as `backdropCamera_` sees it.
  QImage backdrop_;
  Camera backdropCamera_;
  QImage frame_;
  StampCache stamps_;
};

}  // namespace antstick::ui
