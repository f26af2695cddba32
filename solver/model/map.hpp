#pragma once

#include <optional>
#include <string>
#include <utility>

#include "solver/model/grid.hpp"
#include "solver/model/region.hpp"

namespace antstick {

/// In the map's own units, with y down. Cell (x, y) covers the square from (x, y) to (x + 1, y + 1).
struct Position {
  double x = 0;
  double y = 0;

  friend auto operator<=>(Position, Position) = default;
};

/// From the first place to the second, in one step.
using PlaceMove = std::pair<Cell, Cell>;

/// Answers every question about places, so that to its callers a `Cell` is only a name. It is cheap to copy,
/// and points to its grid, which must outlive it.
class Map {
 public:
  /// One that has no free place.
  Map();
  explicit Map(const Grid& grid, Connectivity connectivity = Connectivity::Four)
      : grid_(&grid), connectivity_(connectivity) {}
  explicit Map(Grid&&, Connectivity = Connectivity::Four) = delete;

  /// For what exists only on grids: their fast searches, their files and their pictures.
  const Grid& grid() const { return *grid_; }
  Connectivity connectivity() const { return connectivity_; }

  // Places, walls among them, are numbered densely.
  int placeCount() const { return grid_->cellCount(); }
  int indexOf(Cell place) const { return grid_->indexOf(place); }
  Cell placeAt(int index) const { return grid_->cellAt(index); }
  bool contains(Cell place) const { return grid_->contains(place); }
  bool isFree(Cell place) const { return grid_->isFree(place); }
  /// By rising index.
  std::vector<Cell> freePlaces() const { return grid_->freeCells(); }
  /// Whether each place and each index means the same on both.
  bool hasPlacesOf(const Map& other) const { return grid_->hasSizeOf(*other.grid_); }

  Weight weight(Cell place) const { return grid_->weight(place); }
  Distance moveWeight(Cell from, Cell to) const { return grid_->moveWeight(from, to); }
  bool isWeighted() const { return grid_->isWeighted(); }

  /// Whether one step would lead from one to the other if nothing were in the way.
  bool areNeighbours(Cell from, Cell to) const {
    return kingMoves(from, to) == 1 && (connectivity_ == Connectivity::Eight || !isDiagonal(from, to));
  }
  /// The one definition of a legal move, outside the referee. `from` need not be free.
  bool allows(Cell from, Cell to) const {
    if (!areNeighbours(from, to) || !isFree(to)) return false;
    const std::optional<PlaceMove> other = across(from, to);
    return !other || (isFree(other->first) && isFree(other->second));
  }
  /// The two ends of the move that would cross this one between neighbours, if any does.
  std::optional<PlaceMove> across(Cell from, Cell to) const {
    if (connectivity_ == Connectivity::Four || !isDiagonal(from, to)) return std::nullopt;
    return PlaceMove{{to.x, from.y}, {from.x, to.y}};
  }
  /// By rising index, free or not.
  template <class Visit>
  void forEachNeighbour(Cell place, Visit visit) const {
    for (int y = place.y - 1; y <= place.y + 1; ++y) {
      for (int x = place.x - 1; x <= place.x + 1; ++x) {
        if (grid_->contains(x, y) && areNeighbours(place, {x, y})) visit(Cell(x, y));
      }
    }
  }

  // A move between neighbours in a few bits. A wait is 0.
  static constexpr unsigned kMoveBits = 4;
  static unsigned codeOf(Cell from, Cell to) {
    return (static_cast<unsigned>(to.x - from.x) & 3U) | (static_cast<unsigned>(to.y - from.y) & 3U) << 2U;
  }
  static Cell after(Cell from, unsigned code) {
    const auto shift = [](unsigned bits) { return static_cast<int>((bits + 1) & 3U) - 1; };
    return {from.x + shift(code), from.y + shift(code >> 2U)};
  }

  /// The middle of a place. Every place lies between (0, 0) and `extent`.
  // NOLINTNEXTLINE(readability-convert-member-functions-to-static): it is the map's to give.
  Position positionOf(Cell place) const { return {place.x + 0.5, place.y + 0.5}; }
  Position extent() const { return {1.0 * grid_->width(), 1.0 * grid_->height()}; }
  /// The place that covers a position. It may lie off the map.
  Cell placeUnder(Position position) const;
  /// Below `placeCount`, and in the order of the places' names.
  int rankOf(Cell place) const { return place.x * grid_->height() + place.y; }

  /// For sentences and tables: "(3, 4)", "(3, 4) to (5, 4)".
  std::string nameOf(Cell place) const;
  std::string nameOf(Region region) const;

 private:
  const Grid* grid_;
  Connectivity connectivity_;
};

}  // namespace antstick
