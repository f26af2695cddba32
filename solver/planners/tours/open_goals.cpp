#include "solver/planners/tours/open_goals.hpp"

#include <algorithm>

namespace antstick {

OpenGoals::OpenGoals(const Sites& sites)
    : sites_(&sites), position_(sites.count(), -1), perComponent_(sites.agentCount()) {
  for (Site goal = sites.agentCount(); goal < sites.count(); ++goal) {
    position_[goal] = countOf(open_);
    open_.push_back(goal);
    ++perComponent_[sites.componentOf(goal)];
  }
}

void OpenGoals::take(Site goal) {
  position_[open_.back()] = position_[goal];
  open_[position_[goal]] = open_.back();
  open_.pop_back();
  position_[goal] = -1;
  --perComponent_[sites_->componentOf(goal)];
}

Site OpenGoals::nearestTo(Site site) const {
  if (perComponent_[sites_->componentOf(site)] == 0) return kNoSite;
  for (const Site neighbour : sites_->neighbours(site)) {
    if (contains(neighbour)) return neighbour;
  }
  const auto distances = sites_->distancesFrom(site);
  if (!sites_->hasDeadOrders())
    return std::ranges::min(open_, {}, [&](Site goal) { return distances[goal]; });
  return std::ranges::min(open_, {}, [&](Site goal) {
    return std::pair(sites_->componentOf(goal) != sites_->componentOf(site), distances[goal]);
  });
}

}  // namespace antstick
