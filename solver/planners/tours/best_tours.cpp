#include "solver/planners/tours/best_tours.hpp"

namespace antstick {

void BestTours::offer(const ScoredTours& candidate, double fraction) {
  constexpr double kSecondsBetweenDrafts = 0.05;
  if (candidate.objective < best_.objective) {
    best_ = candidate;
    search_.push_back({watch_.elapsed(), best_.objective});
    unshown_ = true;
  }
  if (!unshown_ || watch_.elapsed() < nextShow_) {
    watch_.report(fraction, 1);
    return;
  }
  unshown_ = false;
  nextShow_ = watch_.elapsed() + kSecondsBetweenDrafts;
  auto draft = std::make_shared<TourDraft>(TourDraft{.objectiveBound = bound_, .search = search_});
  for (const std::vector<Site>& tour : best_.tours) {
    std::vector<Cell>& cells = draft->tours.emplace_back(tour.size());
    std::ranges::transform(tour, cells.begin(),
                           [&](Site site) { return graph_.cellOf(sites_.nodeOf(site)); });
  }
  watch_.show(draft, fraction);
}

}  // namespace antstick
