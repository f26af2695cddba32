#include "ui/canvas/minimap.hpp"

#include "ui/theme/images.hpp"

namespace antstick::ui {

namespace {

QImage thumbnailOf(const Scene& scene, const QImage& terrain, QSize pixels) {
  const Map& map = scene.history.map();
  if (!map.isRoadmap())
    return terrain.scaled(
        pixels, Qt::IgnoreAspectRatio,
        pixels.width() < terrain.width() ? Qt::SmoothTransformation : Qt::FastTransformation);
  QImage thumbnail = newImage(pixels);
  QPainter painter(&thumbnail);
  Ground(map, Camera{.viewport = pixels}.fitting(Ground(map).bounds(), 0))
      .paint(painter, terrain, scene.theme);
  return thumbnail;
}

}  // namespace

QRect Minimap::placeIn(const Scene& scene) {
  const QSize map = Ground(scene.history.map()).bounds().size().toSize();
  if (scene.camera.visibleArea().adjusted(-0.5, -0.5, 0.5, 0.5).contains(QRectF({0, 0}, map))) return {};
  const QSize view = scene.camera.viewport.toSize();
  const QSize size = map.scaled((view / 4).boundedTo({200, 160}), Qt::KeepAspectRatio).expandedTo({8, 8});
  return {QPoint(view.width() - size.width() - 10, view.height() - size.height() - 10), size};
}

QPointF Minimap::pointAt(const Scene& scene, QPointF pixel) {
  const QRectF place = placeIn(scene);
  if (place.isEmpty()) return scene.camera.centre;
  const QRectF map = Ground(scene.history.map()).bounds();
  return {std::clamp((pixel.x() - place.left()) / place.width(), 0.0, 1.0) * map.width(),
          std::clamp((pixel.y() - place.top()) / place.height(), 0.0, 1.0) * map.height()};
}

void Minimap::paint(QPainter& painter, const Scene& scene, const QImage& terrain) {
  const QRect place = placeIn(scene);
  if (place.isEmpty() || terrain.isNull()) return;
  const QSize pixels = place.size() * painter.device()->devicePixelRatioF();
  if (terrainKey_ != terrain.cacheKey() || thumbnail_.size() != pixels) {
    terrainKey_ = terrain.cacheKey();
    thumbnail_ = thumbnailOf(scene, terrain, pixels);
  }
  painter.setRenderHint(QPainter::Antialiasing, false);
  painter.fillRect(place.adjusted(-4, -4, 4, 4), scene.theme.base);
  painter.fillRect(place.adjusted(-1, -1, 1, 1), scene.theme.muted);
  painter.drawImage(place, thumbnail_);

  const QRectF map = Ground(scene.history.map()).bounds();
  const QTransform toPlace = QTransform::fromTranslate(place.left(), place.top())
                                 .scale(place.width() / map.width(), place.height() / map.height());
  const EventRange range = scene.decidedEvents();
  for (EventId id = range.first; id < range.last; ++id) {
    const Event& event = scene.history.event(id);
    const QPoint spot = toPlace.map(Ground(scene.history.map()).toScreen(event.cell)).toPoint();
    if (!event.isQueued() && place.contains(spot))
      painter.fillRect(spot.x() - 1, spot.y() - 1, 3, 3, scene.theme.event[event.kind]);
  }
  painter.setPen(QPen(scene.theme.accent, 2));
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(toPlace.mapRect(scene.camera.visibleArea()).adjusted(-1, -1, 1, 1) & QRectF(place));
}

}  // namespace antstick::ui
