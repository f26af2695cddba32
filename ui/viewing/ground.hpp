#pragma once

#include <functional>
#include <span>
#include <utility>

#include <QImage>

#include "solver/explain/fields.hpp"
#include "solver/model/map.hpp"
#include "ui/theme/theme.hpp"
#include "ui/viewing/camera.hpp"

class QPainter;

namespace antstick::ui {

/// Where the places of a map lie on screen, and what the map itself looks like. No other part of the window
/// knows the shape of a place. It is cheap to make.
class Ground {
 public:
  /// Without a camera, a pixel is one of the map's units.
  explicit Ground(const Map& map, const Camera& camera = {.viewport = {0, 0}}) : map_(map), camera_(camera) {}

  // In pixels.
  QPointF toScreen(Cell place) const { return camera_.toScreen(pointOf(place)); }
  /// `share` of the way from one to the other.
  QPointF toScreen(Cell from, Cell to, double share) const {
    return camera_.toScreen(pointOf(from) * (1 - share) + pointOf(to) * share);
  }
  QRectF areaOf(Region region) const {
    const QPointF half(0.5, 0.5);
    return camera_.toScreen(QRectF(pointOf(region.first) - half, pointOf(region.last) + half));
  }
  QRectF areaOf(Cell place) const { return areaOf({place, place}); }
  QRectF bounds() const { return camera_.toScreen(QRectF(0, 0, map_.extent().x, map_.extent().y)); }

  /// It may lie off the map.
  Cell placeAt(QPointF pixel) const;
  Cell nearestPlace(QPointF pixel) const;
  Region placesInView() const;
  /// Eighths of a turn, clockwise from the right.
  int octantOf(Cell from, Cell to) const;

  /// Calls `visit(from, to)` for each straight line of the way from `origin` along `places`.
  template <class Visit>
  void forEachLine(QPointF origin, std::span<const Cell> places, Visit visit) const {
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (i > 0 && i + 1 < places.size() && isStraight(places[i - 1], places[i], places[i + 1])) continue;
      const QPointF corner = toScreen(places[i]);
      visit(std::exchange(origin, corner), corner);
    }
  }

  /// The map at one pixel per place.
  QImage picture(const Theme& theme) const;
  /// Gives each place of such a picture the colour that `colourOf` makes of its value and its present colour.
  /// It warns and does nothing unless both the picture and the values are of this map.
  template <class Value, class ColourOf>
  void tint(QImage& picture, const std::vector<Value>& values, ColourOf colourOf) const {
    const std::span<QRgb> pixels = pixelsFor(picture, values.size());
    for (std::size_t index = 0; index < pixels.size(); ++index)
      pixels[index] = colourOf(values[index], pixels[index]);
  }
  /// Each free place takes the greatest value within `reach`, weakened by its distance. Peaks keep their
  /// height, so a scale still holds.
  std::vector<float> spread(const Field& field, int reach) const;
  /// Fills the view with a picture of the map, scaling only the visible part.
  void paint(QPainter& painter, const QImage& picture, const Theme& theme) const;

 private:
  QPointF pointOf(Cell place) const {
    const Position position = map_.positionOf(place);
    return {position.x, position.y};
  }
  static bool isStraight(Cell before, Cell place, Cell after) {
    return place.x * 2 == before.x + after.x && place.y * 2 == before.y + after.y;
  }
  std::span<QRgb> pixelsFor(QImage& picture, std::size_t values) const;

  Map map_;
  Camera camera_;
};

}  // namespace antstick::ui
