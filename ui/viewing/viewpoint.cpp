#include "ui/viewing/viewpoint.hpp"

#include <algorithm>

namespace antstick::ui {

void Viewpoint::setMapSize(QSize size) {
  mapSize_ = size;
  fit();
}

void Viewpoint::setViewport(QSizeF size) {
  camera_.viewport = size;
  if (fitted_) camera_ = whole();
  screen_.tell(this, &Viewpoint::changed);
}

void Viewpoint::fit() {
  fitted_ = true;
  camera_ = whole();
  screen_.tell(this, &Viewpoint::changed);
}

void Viewpoint::zoom(double factor) { lookAt(camera_.centre, camera_.scale * factor); }

void Viewpoint::zoomAt(QPointF pixel, double factor) {
  const Camera zoomed = camera_.zoomedAt(pixel, allowedScale(camera_.scale * factor));
  lookAt(zoomed.centre, zoomed.scale);
}

void Viewpoint::panBy(QPointF pixels) { lookAt(camera_.centre - pixels / camera_.scale, camera_.scale); }

void Viewpoint::lookAt(QPointF centre, double scale) {
  fitted_ = false;
  camera_.scale = allowedScale(scale);
  // A third of the view may lie beyond the map's edge, so that zooming at a corner holds still.
  const QSizeF slack = camera_.viewport / camera_.scale / 3;
  camera_.centre = {std::clamp(centre.x(), -slack.width(), mapSize_.width() + slack.width()),
                    std::clamp(centre.y(), -slack.height(), mapSize_.height() + slack.height())};
  screen_.tell(this, &Viewpoint::changed);
}

void Viewpoint::reveal(const QRectF& area) {
  constexpr double kReadable = 20;
  constexpr double kComfortable = 32;
  if (camera_.scale >= kReadable &&
      camera_.visibleArea().contains(area.adjusted(-1, -1, 1, 1) & QRectF({0, 0}, mapSize_)))
    return;
  const double roomy = camera_.fitting(area.adjusted(-1.5, -1.5, 1.5, 1.5)).scale;
  const double scale = allowedScale(std::min(roomy, std::max(camera_.scale, kComfortable)));
  // Near the map's edge, the view is filled with the map and not with what lies beyond.
  const auto within = [&](double wanted, double pixels, int cells) {
    const double half = std::min(pixels / scale / 2 - 1.5, cells / 2.0);
    return std::clamp(wanted, half, cells - half);
  };
  lookAt({within(area.center().x(), camera_.viewport.width(), mapSize_.width()),
          within(area.center().y(), camera_.viewport.height(), mapSize_.height())},
         scale);
}

Camera Viewpoint::whole() const {
  Camera camera =
      Camera{.viewport = camera_.viewport - kRulers - QSize(16, 0)}.fitting(QRectF({0, 0}, mapSize_), 4);
  camera.viewport = camera_.viewport;
  camera.centre -= QPointF(kRulers.width(), kRulers.height()) / 2 / camera.scale;
  return camera;
}

double Viewpoint::allowedScale(double scale) const {
  return std::clamp(scale, whole().scale / 2, Camera::kLargestScale);
}

}  // namespace antstick::ui
