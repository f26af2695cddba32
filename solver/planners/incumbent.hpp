#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/plan.hpp"

namespace antstick {

/// The best plan and the best bound of a search, and how they came about. Any thread may use it.
class Incumbent {
 public:
  Incumbent(Total bound, Watch& watch) : watch_(watch), bound_(bound) {}

  /// Keeps the plan if it costs less than any before.
  void offer(Plan plan, Total cost);
  void raiseBound(Total bound);
  /// Tells whoever watches how far the search has come, and now and then what it holds.
  void show(double fraction);

  /// Null before the first offer.
  std::shared_ptr<const Plan> plan() const;
  Total bound() const;
  std::vector<SearchPoint> search() const;

 private:
  void note();

  Watch& watch_;
  mutable std::mutex mutex_;
  std::shared_ptr<const Plan> plan_;
  Total cost_ = 0;
  Total bound_;
  std::vector<SearchPoint> search_;
  /// A search that is over at once shows nothing, so that the window does not flicker.
  double nextShow_ = 0.3;
};

}  // namespace antstick
