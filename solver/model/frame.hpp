#pragma once

#include "solver/model/network.hpp"

namespace antstick {

/// Takes a network's own coordinates to those of a map: y down, the levels side by side, and about one unit
/// from place to place.
struct Frame {
  /// Map units for one of the network's.
  double scale = 1;
  /// The network's point that lies in the top left corner of a level.
  Position origin;
  /// In map units.
  Position levelSize{1, 1};
  int columns = 1;
  int levels = 1;
  bool yIsUp = true;

  static Frame around(const Network& network);

  Position extent() const;
  Position cornerOf(int level) const;
  Position onMap(Position own, int level) const;
  int levelAt(Position onMap) const;
  Position own(Position onMap, int level) const;
  bool holds(const Network& network) const;
};

}  // namespace antstick
