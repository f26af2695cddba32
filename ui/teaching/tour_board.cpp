#include "ui/teaching/tour_board.hpp"

#include <algorithm>
#include <numeric>

namespace antstick::ui {

int TourBoard::openGoals() const {
  int open = sites().count();
  for (const std::vector<Site>& tour : tours_) open -= countOf(tour);
  return open;
}

void TourBoard::click(Site site) {
  if (site < sites().agentCount()) {
    chosen_ = site;
    return;
  }
  const bool wasChosens = std::ranges::count(tours_[chosen_], site) > 0;
  for (std::vector<Site>& tour : tours_) std::erase(tour, site);
  if (!wasChosens) tours_[chosen_].push_back(site);
}

void TourBoard::aimFor(Aim aim) {
  // Every order of the sites after the first start, in which each start begins its agent's tour.
  std::vector<Site> order(sites().count() - 1);
  std::iota(order.begin(), order.end(), 1);
  std::pair best(std::numeric_limits<double>::max(), Total{0});
  do {
    Tours tours = sites().emptyTours();
    AgentId agent = 0;
    for (const Site site : order) {
      if (site < sites().agentCount()) {
        agent = site;
      } else {
        tours[agent].push_back(site);
      }
    }
    Total total = 0;
    Total longest = 0;
    for (const std::vector<Site>& tour : tours) {
      total += sites().lengthOf(tour);
      longest = std::max(longest, sites().lengthOf(tour));
    }
    const std::pair score(aim == Aim::Both ? sites().objectiveOf(tours)
                                           : static_cast<double>(aim == Aim::Total ? total : longest),
                          -total);
    if (score >= best) continue;
    best = score;
    tours_ = tours;
  } while (std::ranges::next_permutation(order).found);
}

}  // namespace antstick::ui
