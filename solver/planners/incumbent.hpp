#pragma once

#include <functional>
#include <memory>
#include <mutex>

#include "solver/control/watch.hpp"

namespace antstick {

/// The best result and the best bound of a search, and how they came about. Any thread may use it.
template <class Result, class Cost>
class Incumbent {
 public:
  /// How a result is shown while the search goes on.
  struct Showing {
    double firstAfter = 0;
    double secondsBetween = 0;
    std::function<void(const Result&, TourDraft&)> draw;
    /// Hears of each better result, from one thread at a time.
    std::function<void(const Result&, Cost)> improved;
  };

  Incumbent(Watch& watch, Showing showing)
      : watch_(watch), showing_(std::move(showing)), nextShow_(showing_.firstAfter) {}

  /// Keeps the result if it costs less than any before.
  template <class Offered>
  void offer(Offered&& result, Cost cost) {
    const std::scoped_lock lock(mutex_);
    if (result_ && cost >= cost_) return;
    result_ = std::make_shared<const Result>(std::forward<Offered>(result));
    cost_ = cost;
    search_.push_back(now());
    if (showing_.improved) showing_.improved(*result_, cost);
  }

  void raiseBound(Cost bound) {
    const std::scoped_lock lock(mutex_);
    bound_ = std::max(bound_, bound);
    if (result_) search_.push_back(now());
  }

  /// For a bound that holds from first to last, and so has no course.
  void setFixedBound(Cost bound) {
    const std::scoped_lock lock(mutex_);
    fixedBound_ = bound;
  }

  /// Tells whoever watches how far the search has come, and now and then what it holds.
  void show(double fraction) {
    std::unique_lock lock(mutex_);
    if (!result_ || watch_.elapsed() < nextShow_) {
      lock.unlock();
      watch_.report(fraction, 1);
      return;
    }
    nextShow_ = watch_.elapsed() + showing_.secondsBetween;
    auto draft = std::make_shared<TourDraft>(
        TourDraft{.objectiveBound = static_cast<double>(std::max(bound_, fixedBound_)), .search = search_});
    draft->search.push_back(now());
    showing_.draw(*result_, *draft);
    lock.unlock();
    watch_.show(draft, fraction);
  }

  /// Null before the first offer.
  std::shared_ptr<const Result> result() const { return read(result_); }
  Cost cost() const { return read(cost_); }
  Cost bound() const { return read(bound_); }
  std::vector<SearchPoint> search() const { return read(search_); }

 private:
  SearchPoint now() const {
    return {watch_.elapsed(), static_cast<double>(cost_), static_cast<double>(bound_)};
  }
  template <class Value>
  Value read(const Value& member) const {
    const std::scoped_lock lock(mutex_);
    return member;
  }

  Watch& watch_;
  Showing showing_;
  mutable std::mutex mutex_;
  std::shared_ptr<const Result> result_;
  Cost cost_ = 0;
  Cost bound_ = 0;
  Cost fixedBound_ = 0;
  std::vector<SearchPoint> search_;
  double nextShow_;
};

class BestPlan : public Incumbent<Plan, Total> {
 public:
  /// A search that is over at once shows nothing, so that the window does not flicker.
  BestPlan(Total bound, Watch& watch)
      : Incumbent(watch, {.firstAfter = 0.3, .secondsBetween = 0.2, .draw = drawPaths}) {
    raiseBound(bound);
  }

 private:
  static void drawPaths(const Plan& plan, TourDraft& draft) {
    constexpr int kMostPaths = 200;
    draft.paths.assign(plan.paths.begin(), plan.paths.begin() + std::min(kMostPaths, plan.agentCount()));
  }
};

}  // namespace antstick
