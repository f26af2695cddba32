#include "solver/planners/incumbent.hpp"

#include <algorithm>
#include <utility>

namespace antstick {

void Incumbent::offer(Plan plan, Total cost) {
  const std::scoped_lock lock(mutex_);
  if (plan_ && cost >= cost_) return;
  plan_ = std::make_shared<const Plan>(std::move(plan));
  cost_ = cost;
  note();
}

void Incumbent::raiseBound(Total bound) {
  const std::scoped_lock lock(mutex_);
  bound_ = std::max(bound_, bound);
  if (plan_) note();
}

void Incumbent::note() {
  search_.push_back({watch_.elapsed(), static_cast<double>(cost_), static_cast<double>(bound_)});
}

void Incumbent::show(double fraction) {
  constexpr double kSecondsBetweenDrafts = 0.2;
  constexpr int kMostPaths = 200;
  std::unique_lock lock(mutex_);
  if (!plan_ || watch_.elapsed() < nextShow_) {
    lock.unlock();
    watch_.report(fraction, 1);
    return;
  }
  nextShow_ = watch_.elapsed() + kSecondsBetweenDrafts;
  auto draft = std::make_shared<TourDraft>(
      TourDraft{.objectiveBound = static_cast<double>(bound_), .search = search_});
  draft->search.push_back({watch_.elapsed(), static_cast<double>(cost_), static_cast<double>(bound_)});
  draft->paths.assign(plan_->paths.begin(), plan_->paths.begin() + std::min(kMostPaths, plan_->agentCount()));
  lock.unlock();
  watch_.show(draft, fraction);
}

std::shared_ptr<const Plan> Incumbent::plan() const {
  const std::scoped_lock lock(mutex_);
  return plan_;
}

Total Incumbent::bound() const {
  const std::scoped_lock lock(mutex_);
  return bound_;
}

std::vector<SearchPoint> Incumbent::search() const {
  const std::scoped_lock lock(mutex_);
  return search_;
}

}  // namespace antstick
