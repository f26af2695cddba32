#include "solver/planners/tours/tour_set.hpp"

#include <numeric>

namespace antstick {

TourSet::TourSet(const Sites& sites, Tours tours)
    : sites_(&sites),
      tours_(std::move(tours)),
      lengths_(tours_.size()),
      places_(sites.count()),
      turning_(sites.isAsymmetric() ? sites.count() : 0) {
  for (AgentId tour = 0; tour < countOf(tours_); ++tour) {
    places_[tour].tour = tour;
    index(tour, 1);
  }
}

double TourSet::objective() const {
  return objectiveOf(std::ranges::max(lengths_), std::accumulate(lengths_.begin(), lengths_.end(), Total{0}),
                     countOf(lengths_));
}

void TourSet::index(AgentId tour, int first) {
  const std::vector<Site>& sites = tours_[tour];
  Site before = sites[first - 1];
  Total reached = places_[before].reached;
  for (int position = first; position < countOf(sites); ++position) {
    const Site site = sites[position];
    reached += sites_->distancesFrom(before)[site];
    if (!turning_.empty())
      turning_[site] = turning_[before] + sites_->distance(site, before) - sites_->distance(before, site);
    places_[before].after = site;
    places_[site] = {before, kNoSite, tour, position, reached};
    before = site;
  }
  places_[before].after = kNoSite;
  lengths_[tour] = reached;
}

}  // namespace antstick
