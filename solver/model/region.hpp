#pragma once

#include <algorithm>

#include "solver/model/cell.hpp"

namespace antstick {

/// One place, if `first` and `last` are the same. Otherwise a rectangle of the map's unit squares, both
/// corners included. On a grid those are its cells, and `Map::holds` answers for any map.
struct Region {
  Cell first;
  Cell last;

  static Region spanning(Cell a, Cell b) {
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
  }
  Region including(Cell cell) const { return {spanning(first, cell).first, spanning(last, cell).last}; }

  int width() const { return last.x - first.x + 1; }
  int height() const { return last.y - first.y + 1; }
  bool contains(Cell cell) const {
    return cell.x >= first.x && cell.x <= last.x && cell.y >= first.y && cell.y <= last.y;
  }

  friend bool operator==(Region, Region) = default;
};

/// The steps from `first` to `last`, both included.
struct StepRange {
  Step first = 0;
  Step last = 0;

  friend bool operator==(StepRange, StepRange) = default;
};

}  // namespace antstick
