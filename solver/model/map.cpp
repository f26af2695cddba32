#include "solver/model/map.hpp"

#include <cmath>

namespace antstick {
namespace {

const Grid& solidWall() {
  static const Grid kGrid(1, 1, kWall);
  return kGrid;
}

}  // namespace

Map::Map() : Map(solidWall()) {}

Cell Map::placeUnder(Position position) const {
  // Far enough off the map for a stroke to keep its slope, and near enough to fit a `Cell`.
  const auto whole = [](double coordinate, int side) {
    return static_cast<int>(std::clamp(std::floor(coordinate), -1.0, side + 16'000.0));
  };
  return {whole(position.x, grid_->width()), whole(position.y, grid_->height())};
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): a name is the map's to give.
std::string Map::nameOf(Cell place) const { return toString(place); }

std::string Map::nameOf(Region region) const {
  return nameOf(region.first) + (region.first == region.last ? "" : " to " + nameOf(region.last));
}

}  // namespace antstick
