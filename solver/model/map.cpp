#include "solver/model/map.hpp"

#include <cmath>

#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

constexpr Cell kOffTheMap{-32'000, -32'000};

const Grid& solidWall() {
  static const Grid kGrid(1, 1, kWall);
  return kGrid;
}

}  // namespace

Map::Map() : Map(solidWall()) {}

bool Map::isOnRoadmap(Cell place) const { return indexOf(place) < roadmap_->placeCount(); }

bool Map::isStop(Cell place) const {
  return isFree(place) && (!isRoadmap() || roadmap_->isVertex(indexOf(place)));
}

bool Map::hasPlacesOf(const Map& other) const {
  if (isRoadmap() != other.isRoadmap()) return false;
  return grid_->hasSizeOf(*other.grid_) && (!isRoadmap() || roadmap_->hasPlacesOf(*other.roadmap_));
}

bool Map::hasOneWays() const { return isRoadmap() ? roadmap_->hasOneWays() : grid_->hasArrows(); }

bool Map::areLinked(Cell from, Cell to) const {
  return contains(from) && contains(to) && roadmap_->link(indexOf(from), indexOf(to)) != nullptr;
}

int Map::linkCount(Cell place) const {
  return contains(place) ? countOf(roadmap_->linksOf(indexOf(place))) : 0;
}

Cell Map::linked(Cell place, int link) const {
  return Roadmap::cellOf(roadmap_->linksOf(indexOf(place))[link].place);
}

bool Map::isWrongWay(Cell from, Cell to) const {
  if (isRoadmap()) return roadmap_->hasOneWays() && roadmap_->link(indexOf(from), indexOf(to))->out == 0;
  const auto opposes = [&](Cell cell) {
    const std::optional<Heading> arrow = grid_->arrow(cell);
    const Cell way = arrow ? aheadOf({0, 0}, *arrow) : Cell();
    return way.x * (to.x - from.x) + way.y * (to.y - from.y) < 0;
  };
  return opposes(from) || opposes(to) || opposes({from.x, to.y}) || opposes({to.x, from.y});
}

std::vector<Cell> Map::edgeBetween(Cell from, Cell to) const {
  if (!contains(from) || !contains(to)) return {};
  if (!isRoadmap()) return areNeighbours(from, to) ? std::vector{from, to} : std::vector<Cell>();
  std::vector<Cell> places;
  const std::optional<int> edge = roadmap_->edgeJoining(indexOf(from), indexOf(to));
  for (int along = 0; edge && along <= roadmap_->stepsOf(*edge); ++along)
    places.push_back(placeAt(roadmap_->placeOn(*edge, along)));
  if (edge && places.front() != from) std::ranges::reverse(places);
  return places;
}

Cell Map::firstPlaceToward(Cell from, Cell to) const {
  if (!isRoadmap()) return to;
  const int edge = roadmap_->edgeJoining(indexOf(from), indexOf(to)).value();
  return placeAt(roadmap_->placeOn(edge, indexOf(from) < indexOf(to) ? 1 : roadmap_->stepsOf(edge) - 1));
}

std::optional<PlaceMove> Map::edgeAround(Cell place) const {
  if (!isRoadmap() || !contains(place) || roadmap_->isVertex(indexOf(place))) return std::nullopt;
  const Network::Edge& edge = roadmap_->network().edges[roadmap_->insideOf(indexOf(place)).edge];
  return PlaceMove{placeAt(edge.from), placeAt(edge.to)};
}

Position Map::positionOnRoadmap(Cell place) const {
  return contains(place) ? roadmap_->positionOf(indexOf(place)) : Position{kOffTheMap.x, kOffTheMap.y};
}

Position Map::positionBetween(Cell from, Cell to, double share) const {
  const Roadmap::Link* link = isRoadmap() && share > 0 && contains(from) && contains(to)
                                  ? roadmap_->link(indexOf(from), indexOf(to))
                                  : nullptr;
  if (link == nullptr) return pointBetween(positionOf(from), positionOf(to), share);
  const auto edge = static_cast<int>(link->edge);
  const double along =
      std::lerp(roadmap_->alongOf(edge, indexOf(from)), roadmap_->alongOf(edge, indexOf(to)), share);
  return roadmap_->positionOn(edge, along / roadmap_->stepsOf(edge));
}

Position Map::extent() const {
  return isRoadmap() ? roadmap_->frame().extent() : Position{1.0 * grid_->width(), 1.0 * grid_->height()};
}

Cell Map::squareUnder(Position position) const {
  // Far enough off the map for a stroke to keep its slope, and near enough to fit a `Cell`.
  const auto whole = [](double coordinate, double side) {
    return static_cast<int>(std::clamp(std::floor(coordinate), -1.0, std::min(side + 16'000.0, 32'700.0)));
  };
  return {whole(position.x, extent().x), whole(position.y, extent().y)};
}

Cell Map::placeUnder(Position position, double reach) const {
  if (!isRoadmap()) return squareUnder(position);
  Cell nearest = kOffTheMap;
  for (int place = 0; place < roadmap_->placeCount(); ++place) {
    const Position other = roadmap_->positionOf(place);
    if (std::abs(other.x - position.x) >= reach || distanceBetween(other, position) >= reach) continue;
    reach = distanceBetween(other, position);
    nearest = placeAt(place);
  }
  return nearest;
}

Region Map::regionBetween(Position one, Position other) const {
  const auto within = [&](Position position) {
    return squareUnder(
        {std::clamp(position.x, 0.0, extent().x - 0.5), std::clamp(position.y, 0.0, extent().y - 0.5)});
  };
  Region region = Region::spanning(within(one), within(other));
  // One square alone would be read as a place's number.
  if (isRoadmap() && region.first == region.last) ++region.last.x;
  return region;
}

int Map::rankOf(Cell place) const {
  return isRoadmap() ? roadmap_->rankOf(indexOf(place)) : place.x * grid_->height() + place.y;
}

std::string Map::nameOf(Cell place) const {
  if (!isRoadmap()) return toString(place);
  return contains(place) ? roadmap_->nameOf(indexOf(place)) : "no place";
}

std::string Map::nameOf(Region region) const {
  if (region.first == region.last) return nameOf(region.first);
  if (!isRoadmap()) return nameOf(region.first) + " to " + nameOf(region.last);
  const Position middle{(region.first.x + region.last.x + 1) / 2.0,
                        (region.first.y + region.last.y + 1) / 2.0};
  if (roadmap_->vertexCount() == 0) return "an area";
  return "the area around " +
         roadmap_->nameOf(std::ranges::min(numbersBelow(roadmap_->vertexCount()), {}, [&](int vertex) {
           return distanceBetween(roadmap_->positionOf(vertex), middle);
         }));
}

std::optional<Cell> Map::placeNamed(std::string_view name) const {
  const std::optional<int> vertex = isRoadmap() ? roadmap_->vertexNamed(name) : std::nullopt;
  return vertex ? std::optional(placeAt(*vertex)) : std::nullopt;
}

std::string Map::sizeInWords() const {
  if (!isRoadmap()) return std::to_string(grid_->width()) + " × " + std::to_string(grid_->height());
  return grouped(roadmap_->vertexCount()) + (roadmap_->vertexCount() == 1 ? " vertex, " : " vertices, ") +
         counted(countOf(roadmap_->network().edges), "edge");
}

}  // namespace antstick
