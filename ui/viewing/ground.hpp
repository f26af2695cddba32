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

  /// The camera that shows the same of a comparable map, or as much of it if it has another layout.
  Camera cameraOn(const Map& other) const;

  // In pixels.
  QPointF toScreen(Cell place) const { return camera_.toScreen(pointOf(place)); }
  /// `share` of the way from one to the other.
  QPointF toScreen(Cell from, Cell to, double share) const {
    return toScreen(map_.positionBetween(from, to, share));
  }
  QPointF toScreen(Position position) const { return camera_.toScreen(QPointF(position.x, position.y)); }
  QRectF areaOf(Region region) const;
  QRectF areaOf(Cell place) const { return areaOf({place, place}); }
  QRectF bounds() const { return camera_.toScreen(QRectF(0, 0, map_.extent().x, map_.extent().y)); }

  Position positionAt(QPointF pixel) const;
  /// How near the pointer must come to a place or an edge of a roadmap, in map units.
  double reach() const { return std::max(0.5, 9 / camera_.scale); }
  /// It may lie off the map.
  Cell placeAt(QPointF pixel) const;
  Cell nearestPlace(QPointF pixel) const;
  /// By its number on a roadmap.
  std::optional<int> edgeAt(QPointF pixel) const;
  Region regionBetween(QPointF one, QPointF other) const {
    return map_.regionBetween(positionAt(one), positionAt(other));
  }
  Region placesInView() const {
    return regionBetween({0, 0}, QPointF(camera_.viewport.width() - 0.01, camera_.viewport.height() - 0.01));
  }
  /// Eighths of a turn, clockwise from the right.
  int octantOf(Cell from, Cell to) const;

  /// Calls `visit(from, to)` for each straight line of the way from `origin` along `places`.
  template <class Visit>
  void forEachLine(QPointF origin, std::span<const Cell> places, Visit visit) const {
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (i > 0 && i + 1 < places.size() && !map_.isRoadmap() &&
          isStraight(places[i - 1], places[i], places[i + 1]))
        continue;
      for (int piece = 1; i > 0 && piece < kPiecesOfACurve && isCurved(places[i - 1], places[i]); ++piece) {
        const QPointF bend = toScreen(places[i - 1], places[i], 1.0 * piece / kPiecesOfACurve);
        visit(std::exchange(origin, bend), bend);
      }
      const QPointF corner = toScreen(places[i]);
      visit(std::exchange(origin, corner), corner);
    }
  }

  /// The map at one pixel per place. For a roadmap that is only a table of colours, which `paint` lays on the
  /// edges.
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
  static constexpr int kPiecesOfACurve = 4;

  /// Whether that would show.
  bool isCurved(Cell from, Cell to) const;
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
