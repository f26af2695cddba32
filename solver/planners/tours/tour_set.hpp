#pragma once

#include <vector>

#include "solver/planners/tours/sites.hpp"

namespace antstick {

/// Tours with everything that a move needs to be judged in constant time.
class TourSet {
 public:
  struct Place {
    Site before = kNoSite;
    Site after = kNoSite;
    AgentId tour = kNoAgent;
    int position = 0;
    /// The tour's length up to this site.
    Total reached = 0;
  };

  TourSet(const Sites& sites, Tours tours);

  const Tours& tours() const { return tours_; }
  const std::vector<Total>& lengths() const { return lengths_; }
  const Place& operator[](Site site) const { return places_[site]; }
  double objective() const;
  /// By how much the part of a tour from one site to a later one grows if it is walked backwards.
  Total turningCost(Site first, Site last) const {
    return turning_.empty() ? 0 : turning_[last] - turning_[first];
  }

  /// Lets `edit` change one tour from position `first` on, and indexes it again.
  template <class Edit>
  void change(AgentId tour, int first, Edit edit) {
    edit(tours_[tour]);
    index(tour, first);
  }

  void replaceTail(AgentId tour, int first, std::span<const Site> tail) {
    tours_[tour].resize(first);
    tours_[tour].insert(tours_[tour].end(), tail.begin(), tail.end());
    index(tour, first);
  }

 private:
  void index(AgentId tour, int first);

  const Sites* sites_;
  Tours tours_;
  std::vector<Total> lengths_;
  std::vector<Place> places_;
  /// Per site, that cost from its start on. Empty where distances are the same both ways.
  std::vector<Total> turning_;
};

}  // namespace antstick
