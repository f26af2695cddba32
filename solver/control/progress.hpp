#pragma once

#include <functional>

#include "solver/model/run.hpp"

namespace antstick {

/// The best result of a search that is still going on: tours, or a plan.
struct TourDraft {
  /// Per agent: its start, then its goals.
  std::vector<std::vector<Cell>> tours;
  double objectiveBound = 0;
  /// The last point is this result's.
  std::vector<SearchPoint> search;
  /// Of a plan: the paths of its first few agents.
  std::vector<Path> paths;
};

struct Progress {
  Phase phase = Phase::Graph;
  /// How much of the phase is done, from 0 to 1.
  double fraction = 0;
  /// Whether the search has a result in hand, which `enough` would make it settle for.
  bool canSettle = false;
  /// Set when the best result may have changed.
  std::shared_ptr<const TourDraft> draft;
  /// Set by a fleet: makes a run of the steps so far. It holds only during the call.
  std::function<std::shared_ptr<const Run>()> soFar;
};

/// Called at the start of each phase and up to 20 times a second, from any solver thread but one at a time.
using ProgressCallback = std::function<void(const Progress&)>;

}  // namespace antstick
