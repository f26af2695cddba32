#pragma once

#include "solver/planners/tours/sites.hpp"

namespace antstick {

/// Goals that no tours can all take in: no way leads from one to another, and fewer agents reach them.
struct DeadEnds {
  std::vector<Site> goals;
  int agents = 0;
};

/// Changes tours as little as it takes for a way to lead from each site to the next. It fails only if no
/// such tours exist.
std::optional<DeadEnds> makeWalkable(const Sites& sites, Tours& tours, const Watch& watch);
std::optional<DeadEnds> makeWalkable(const DistanceMatrix& distances, Tours& tours, const Watch& watch);

}  // namespace antstick
