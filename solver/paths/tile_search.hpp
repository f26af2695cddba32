#pragma once

#include "solver/paths/tiles.hpp"

namespace antstick {

/// A breadth-first search that takes all of a tile's cells at one distance together. Every move counts 1.
/// It reuses its arrays, so a search costs only what it touches.
class TileSearch {
 public:
  explicit TileSearch(const Tiles& tiles) : tiles_(&tiles), seen_(tiles), front_(tiles), next_(tiles) {}

  /// Calls `visit(tile, bits, distance)` by rising distance from `source`, for as long as `wants(distance)`.
  template <class Wants, class Visit>
  void explore(Node source, Wants wants, Visit visit) {
    for (SpotSet* set : {&seen_, &front_}) set->drain([](Tile, Bits) {});
    const Spot spot = tiles_->spotOf(source);
    front_.add(tileOf(spot), bitOf(spot));
    for (Distance distance = 0; !front_.empty() && wants(distance); ++distance) {
      front_.drain([&](Tile tile, Bits bits) {
        bits &= ~seen_.bitsOf(tile);
        if (bits == 0) return;
        seen_.add(tile, bits);
        visit(tile, bits, distance);
        tiles_->spread(tile, bits, [&](Tile to, Bits reached) { next_.add(to, reached); });
      });
      std::swap(front_, next_);
    }
  }

  /// The share of the tiles that the search has entered so far.
  double coverage() const { return static_cast<double>(seen_.tileCount()) / tiles_->count(); }

 private:
  const Tiles* tiles_;
  SpotSet seen_;
  SpotSet front_;
  SpotSet next_;
};

}  // namespace antstick
