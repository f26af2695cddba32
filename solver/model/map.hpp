#pragma once

#include <optional>
#include <string>
#include <utility>

#include "solver/model/grid.hpp"
#include "solver/model/region.hpp"

namespace antstick {

/// From the first place to the second, in one step.
using PlaceMove = std::pair<Cell, Cell>;

/// Answers every question about the places of a grid or a roadmap, so that to its callers a `Cell` is only a
/// name. It is cheap to copy, and points to its grid, which must outlive it.
class Map {
 public:
  /// One that has no free place.
  Map();
  explicit Map(const Grid& grid, Connectivity connectivity = Connectivity::Four)
      : grid_(&grid),
        roadmap_(grid.roadmap()),
        connectivity_(roadmap_ != nullptr ? Connectivity::Four : connectivity) {}
  explicit Map(Grid&&, Connectivity = Connectivity::Four) = delete;

  /// For what exists only on grids: their fast searches, their files and their pictures.
  const Grid& grid() const { return *grid_; }
  Connectivity connectivity() const { return connectivity_; }
  /// Null for a grid.
  const Roadmap* roadmap() const { return roadmap_; }
  bool isRoadmap() const { return roadmap_ != nullptr; }

  // Places, walls among them, are numbered densely.
  int placeCount() const { return grid_->cellCount(); }
  int indexOf(Cell place) const { return grid_->indexOf(place); }
  Cell placeAt(int index) const { return grid_->cellAt(index); }
  bool contains(Cell place) const { return grid_->contains(place) && (!isRoadmap() || isOnRoadmap(place)); }
  bool isFree(Cell place) const { return grid_->isFree(place); }
  /// By rising index.
  std::vector<Cell> freePlaces() const { return grid_->freeCells(); }
  /// Whether a scenario can name it: a free cell, or a vertex.
  bool isStop(Cell place) const;
  /// Whether each place and each index means the same on both.
  bool hasPlacesOf(const Map& other) const;

  Weight weight(Cell place) const { return grid_->weight(place); }
  Distance moveWeight(Cell from, Cell to) const { return grid_->moveWeight(from, to); }
  bool isWeighted() const { return grid_->isWeighted(); }
  bool hasOneWays() const;

  /// Whether one step would lead from one to the other if nothing were in the way, and every way went both
  /// ways.
  bool areNeighbours(Cell from, Cell to) const {
    if (isRoadmap()) return areLinked(from, to);
    return kingMoves(from, to) == 1 && (connectivity_ == Connectivity::Eight || !isDiagonal(from, to));
  }
  /// The one definition of a legal move, outside the referee. `from` need not be free.
  bool allows(Cell from, Cell to) const {
    if (!areNeighbours(from, to) || !isFree(to)) return false;
    if ((isRoadmap() || grid_->mayHaveArrows()) && isWrongWay(from, to)) return false;
    const std::optional<PlaceMove> other = across(from, to);
    return !other || (isFree(other->first) && isFree(other->second));
  }
  /// Of a move between neighbours. A diagonal one must be open round both of its corners.
  bool isWrongWay(Cell from, Cell to) const;
  /// The two ends of the move that would cross this one between neighbours, if any does.
  std::optional<PlaceMove> across(Cell from, Cell to) const {
    if (connectivity_ == Connectivity::Four || !isDiagonal(from, to)) return std::nullopt;
    return PlaceMove{{to.x, from.y}, {from.x, to.y}};
  }
  /// By rising index, free or not.
  template <class Visit>
  void forEachNeighbour(Cell place, Visit visit) const {
    if (isRoadmap()) {
      for (int link = 0, count = linkCount(place); link < count; ++link) visit(linked(place, link));
      return;
    }
    for (int y = place.y - 1; y <= place.y + 1; ++y) {
      for (int x = place.x - 1; x <= place.x + 1; ++x) {
        if (grid_->contains(x, y) && areNeighbours(place, {x, y})) visit(Cell(x, y));
      }
    }
  }
  /// The places from one end of an edge to the other. On a grid, any two neighbours make an edge. Empty if
  /// there is none.
  std::vector<Cell> edgeBetween(Cell from, Cell to) const;
  /// The second of those. There must be such an edge.
  Cell firstPlaceToward(Cell from, Cell to) const;
  /// The ends of the edge that a place lies inside.
  std::optional<PlaceMove> edgeAround(Cell place) const;

  // A move between the neighbours of a grid in a few bits. A wait is 0.
  static constexpr unsigned kMoveBits = 4;
  static unsigned codeOf(Cell from, Cell to) {
    return (static_cast<unsigned>(to.x - from.x) & 3U) | (static_cast<unsigned>(to.y - from.y) & 3U) << 2U;
  }
  static Cell after(Cell from, unsigned code) {
    const auto shift = [](unsigned bits) { return static_cast<int>((bits + 1) & 3U) - 1; };
    return {from.x + shift(code), from.y + shift(code >> 2U)};
  }

  /// The middle of a place. Every place lies between (0, 0) and `extent`.
  Position positionOf(Cell place) const {
    return isRoadmap() ? positionOnRoadmap(place) : Position{place.x + 0.5, place.y + 0.5};
  }
  /// `share` of the way from one to the other, along the curve of their edge.
  Position positionBetween(Cell from, Cell to, double share) const;
  Position extent() const;
  /// The unit square that covers a position. It may lie off the map.
  Cell squareUnder(Position position) const;
  /// On a grid that square. On a roadmap the nearest place, or one that is off the map if none is within
  /// reach.
  Cell placeUnder(Position position, double reach = 0.5) const;
  /// The places between two positions.
  Region regionBetween(Position one, Position other) const;
  bool holds(Region region, Cell place) const {
    return region.contains(isRoadmap() && region.first != region.last ? squareUnder(positionOf(place))
                                                                      : place);
  }

  /// Below `placeCount`, and in the order of the places' names.
  int rankOf(Cell place) const;
  /// For sentences and tables: "(3, 4)" and "(3, 4) to (5, 4)", or "Dock" and "the area around Dock".
  std::string nameOf(Cell place) const;
  std::string nameOf(Region region) const;
  /// The vertex of that name.
  std::optional<Cell> placeNamed(std::string_view name) const;
  /// "cell" or "place".
  std::string noun() const { return isRoadmap() ? "place" : "cell"; }
  /// "64 × 64", or "170 vertices, 349 edges".
  std::string sizeInWords() const;

 private:
  bool isOnRoadmap(Cell place) const;
  bool areLinked(Cell from, Cell to) const;
  int linkCount(Cell place) const;
  Cell linked(Cell place, int link) const;
  Position positionOnRoadmap(Cell place) const;

  const Grid* grid_;
  const Roadmap* roadmap_;
  Connectivity connectivity_;
};

}  // namespace antstick
