#pragma once

#include "solver/planners/tours/sites.hpp"

namespace antstick {

/// Keeps the best tours of a search, and shows them to whoever watches it.
class BestTours {
 public:
  BestTours(const Graph& graph, const Sites& sites, Watch& watch)
      : graph_(graph), sites_(sites), watch_(watch) {}

  /// `fraction` tells how far the search has come.
  void offer(const ScoredTours& candidate, double fraction);
  void setBound(double bound) { bound_ = bound; }

  const ScoredTours& best() const { return best_; }
  const std::vector<SearchPoint>& search() const { return search_; }

 private:
  const Graph& graph_;
  const Sites& sites_;
  Watch& watch_;
  ScoredTours best_;
  double bound_ = 0;
  std::vector<SearchPoint> search_;
  bool unshown_ = false;
  double nextShow_ = 0;
};

}  // namespace antstick
