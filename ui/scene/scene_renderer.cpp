#include "ui/scene/scene_renderer.hpp"

#include <cmath>
#include <cstring>

#include "ui/theme/images.hpp"
#include "ui/viewing/ground.hpp"

namespace antstick::ui {

const QImage& SceneRenderer::render(const Scene& scene, const QImage& terrain, double pixelRatio,
                                    const QFont& font) {
  const QSize pixels(qCeil(scene.camera.viewport.width() * pixelRatio),
                     qCeil(scene.camera.viewport.height() * pixelRatio));
  bool stale =
      std::exchange(terrainKey_, terrain.cacheKey()) != terrain.cacheKey() || backdropCamera_ != scene.camera;
  // Qt 6.4 sends no event when the window moves to a screen of another pixel ratio.
  if (frame_.size() != pixels || frame_.devicePixelRatio() != pixelRatio) {
    for (QImage* image : {&frame_, &backdrop_}) {
      *image = newImage(pixels);
      image->setDevicePixelRatio(pixelRatio);
      image->fill(scene.theme.canvas);
    }
    stale = true;
  }
  if (stale) {
    backdropCamera_ = scene.camera;
    QPainter painter(&backdrop_);
    scene.ground().paint(painter, terrain, scene.theme);
  }
  std::memcpy(frame_.bits(), backdrop_.constBits(), std::min(frame_.sizeInBytes(), backdrop_.sizeInBytes()));
  QPainter painter(&frame_);
  painter.setFont(font);
  Surface surface(painter, frame_, stamps_);
  paintScene(surface, scene);
  return frame_;
}

}  // namespace antstick::ui
