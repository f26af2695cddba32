#pragma once

#include <vector>

#include "solver/model/random.hpp"

/// The puzzle that the planner is named after: ants walk along a stick at one length a minute, and fall off
/// its ends.
namespace antstick {

/// The stick is this many units long, and a minute has as many ticks.
inline constexpr int kStickUnits = 1200;

struct StickAnt {
  /// Even, and strictly between the ends. Ants then meet exactly on a tick.
  int place = 0;
  /// +1 or -1.
  int direction = 1;

  friend bool operator==(StickAnt, StickAnt) = default;
};

/// For each ant, its place at each tick, up to the one at which it reaches an end.
/// Ants that meet turn round if they `bounce`, and otherwise walk on. No two may begin on one place.
std::vector<std::vector<int>> walkStick(std::vector<StickAnt> ants, bool bounce);

/// The minutes until the stick is empty.
double minutesToClear(const std::vector<StickAnt>& ants, bool bounce);

/// The minutes until the stick is empty of so many ants, dropped anywhere and facing either way.
double sampleMinutesToClear(int ants, Random& random);

}  // namespace antstick
