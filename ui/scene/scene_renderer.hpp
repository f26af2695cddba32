#pragma once

#include "ui/scene/raster.hpp"
#include "ui/scene/scene.hpp"

namespace antstick::ui {

/// Paints scenes as pixels, keeping what stays the same from frame to frame.
class SceneRenderer {
 public:
  /// `terrain` has a pixel per cell.
  void render(QPainter& onto, const Scene& scene, const QImage& terrain);

 private:
  qint64 terrainKey_ = 0;
  /// The terrain as `backdropCamera_` sees it.
  QImage backdrop_;
  Camera backdropCamera_;
  Raster raster_;
};

}  // namespace antstick::ui
