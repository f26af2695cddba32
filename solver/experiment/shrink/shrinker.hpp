#pragma once

#include "solver/experiment/shrink/sighting.hpp"

namespace antstick {

/// How a caller follows a search for a small case, and ends it.
struct Pursuit {
  /// Ends the search with the smallest case so far.
  std::stop_token stop;
  /// 0 takes every core.
  int threads = 0;
  /// Hears of each smaller case, and of each instance that a hunt has tried in vain, one call at a time.
  std::function<void(const Sighting&)> found;
  std::function<void(int tried, int planned)> hunted;
};

/// Makes the instance smaller for as long as the probe sees the same in it (Zeller and Hildebrandt 2002).
/// Unless it is stopped, no single agent or free cell can go from the result. It does not depend on the
/// threads.
Sighting shrink(Sighting first, const Probe& probe, const Pursuit& pursuit);

/// "2 agents on 4 free cells".
std::string sizeInWords(const Instance& instance);

}  // namespace antstick
