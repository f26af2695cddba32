#include "ui/scene/scene_renderer.hpp"

#include <QtMath>

#include "ui/theme/images.hpp"

namespace antstick::ui {

void SceneRenderer::render(QPainter& onto, const Scene& scene, const QImage& terrain) {
  const double ratio = onto.device()->devicePixelRatio();
  const QSizeF view = scene.camera.viewport;
  bool stale =
      std::exchange(terrainKey_, terrain.cacheKey()) != terrain.cacheKey() || backdropCamera_ != scene.camera;
  // Qt 6.4 sends no event when the window moves to a screen of another pixel ratio.
  if (const QSize pixels(qCeil(view.width() * ratio), qCeil(view.height() * ratio));
      backdrop_.size() != pixels || backdrop_.devicePixelRatio() != ratio) {
    backdrop_ = newImage(pixels);
    backdrop_.setDevicePixelRatio(ratio);
    backdrop_.fill(scene.theme.canvas);
    stale = true;
  }
  if (stale) {
    backdropCamera_ = scene.camera;
    QPainter painter(&backdrop_);
    scene.ground().paint(painter, terrain, scene.theme);
  }
  raster_.paint(onto, {0, 0, qCeil(view.width()), qCeil(view.height())}, [&](Surface& surface) {
    surface.painter().drawImage(0, 0, backdrop_);
    paintScene(surface, scene);
  });
}

}  // namespace antstick::ui
