#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "solver/model/graph.hpp"

namespace antstick {

/// A set of the cells of one tile, in reading order from the lowest bit.
using Bits = std::uint64_t;
using Tile = std::int32_t;
/// A cell, as 64 times its tile plus its bit.
using Spot = std::int32_t;

constexpr Tile tileOf(Spot spot) { return spot >> 6; }
constexpr Bits bitOf(Spot spot) { return Bits{1} << (spot & 63); }

template <class Visit>
void forEachSpot(Tile tile, Bits bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(tile * 64 + std::countr_zero(bits));
}

/// The map cut into tiles of 8 by 8 cells, so that a search moves 64 cells with a few shifts of one word.
/// Tiles that are all wall are left out. On a roadmap a tile is 64 nodes in a row, and shifts move along the
/// edges.
class Tiles {
 public:
  /// `poll` is called now and then, and may throw to give up on a large map.
  explicit Tiles(const Graph& graph, const std::function<void()>& poll = {});

  int count() const { return countOf(tiles_); }
  Spot spotOf(Node node) const { return spots_[node]; }
  Node nodeAt(Spot spot) const { return nodes_[spot]; }

  /// From any cell of the tile, were there no walls.
  Step movesAtLeast(Tile tile, Cell to) const {
    if (roadmap_) return 0;
    const Cell corner = corners_[tile];
    const int dx = std::max({0, corner.x - to.x, to.x - corner.x - 7});
    const int dy = std::max({0, corner.y - to.y, to.y - corner.y - 7});
    return hasDiagonals_ ? std::max(dx, dy) : dx + dy;
  }

  /// Calls `add(tile, bits)` with the cells that a wait or one move leads to from `bits`.
  template <class Add>
  void spread(Tile tile, Bits bits, Add add) const {
    const Shape& shape = tiles_[tile];
    if (roadmap_) {
      add(tile, bits | (bits & shape.canGo[kOn]) << 1U | (bits & shape.canGo[kBack]) >> 1U);
      forEachSpot(tile, bits & shape.canGo[kElsewhere], [&](Spot spot) {
        for (const Node next : roadmap_->neighbours(spot)) add(tileOf(next), bitOf(next));
      });
      return;
    }
    const auto spill = [&](int direction, Bits spilled) {
      if (spilled != 0) add(shape.beside[direction], spilled);
    };
    // Each gives what stays in the tile, and passes on what leaves it.
    const auto right = [&](Bits from) { return spill(0, (from & kRight) >> 7U), (from & ~kRight) << 1U; };
    const auto left = [&](Bits from) { return spill(1, (from & kLeft) << 7U), (from & ~kLeft) >> 1U; };
    const auto down = [&](Bits from) { return spill(2, from >> 56U), from << 8U; };
    const auto up = [&](Bits from) { return spill(3, from << 56U), from >> 8U; };
    const auto going = [&](int direction) { return bits & shape.canGo[direction]; };
    Bits inside = bits | right(going(0)) | left(going(1)) | down(going(2)) | up(going(3));
    if (hasDiagonals_) {
      // A diagonal move is one down or up, and then one sideways in whichever tile that has led to.
      const auto rightOf = [&](Bits from, int edge, int corner) {
        spill(edge, (from & ~kRight) << 1U);
        spill(corner, (from & kRight) >> 7U);
      };
      const auto leftOf = [&](Bits from, int edge, int corner) {
        spill(edge, (from & ~kLeft) >> 1U);
        spill(corner, (from & kLeft) << 7U);
      };
      inside |= right(going(4) << 8U | going(6) >> 8U) | left(going(7) << 8U | going(5) >> 8U);
      rightOf(going(4) >> 56U, 2, 4);
      leftOf(going(5) << 56U, 3, 5);
      rightOf(going(6) << 56U, 3, 6);
      leftOf(going(7) >> 56U, 2, 7);
    }
    add(tile, inside);
  }

 private:
  static constexpr Bits kLeft = 0x0101010101010101U;
  static constexpr Bits kRight = kLeft << 7U;

  /// What stands for directions on a roadmap.
  static constexpr int kOn = 0;
  static constexpr int kBack = 1;
  static constexpr int kElsewhere = 2;

  void cutRoadmap(const Graph& graph);

  /// Both by the graph's directions.
  struct Shape {
    std::array<Bits, 8> canGo{};
    std::array<Tile, 8> beside{};
  };

  bool hasDiagonals_;
  std::optional<Graph> roadmap_;
  std::vector<Shape> tiles_;
  std::vector<Cell> corners_;
  std::vector<Spot> spots_;
  std::vector<Node> nodes_;
};

/// Collects cells tile by tile, and lists only the tiles that have some.
class SpotSet {
 public:
  explicit SpotSet(const Tiles& tiles) : bits_(tiles.count()), listed_(tiles.count() + 1) {}

  void add(Tile tile, Bits bits) {
    listed_[count_] = tile;
    count_ += bits_[tile] == 0 ? 1 : 0;
    bits_[tile] |= bits;
  }
  Bits bitsOf(Tile tile) const { return bits_[tile]; }
  bool empty() const { return count_ == 0; }
  std::size_t tileCount() const { return count_; }

  /// Calls `visit(tile, bits)` for each tile, and empties the set.
  template <class Visit>
  void drain(Visit visit) {
    const std::size_t count = std::exchange(count_, 0);
    for (std::size_t i = 0; i < count; ++i) visit(listed_[i], std::exchange(bits_[listed_[i]], 0));
  }

 private:
  std::vector<Bits> bits_;
  std::vector<Tile> listed_;
  std::size_t count_ = 0;
};

}  // namespace antstick
