#pragma once

#include "solver/planners/tours/sites.hpp"

namespace antstick {

/// The goals still to be visited, for building tours one goal at a time.
class OpenGoals {
 public:
  explicit OpenGoals(const Sites& sites);

  bool contains(Site site) const { return position_[site] >= 0; }
  void take(Site goal);
  /// `kNoSite` if none is left in the site's component.
  Site nearestTo(Site site) const;

 private:
  const Sites* sites_;
  std::vector<Site> open_;
  std::vector<int> position_;
  std::vector<int> perComponent_;
};

}  // namespace antstick
