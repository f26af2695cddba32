#pragma once

#include "solver/planners/solve.hpp"

namespace antstick {

/// How a plan stands to the best that there is, by its mode's objective.
struct Optimum {
  static constexpr double kUsualSeconds = 3;

  Objective objective;
  /// None for a plan that is not valid.
  std::optional<Total> value;
  Total lowerBound = 0;
  /// The best plan of ours, and its value.
  std::shared_ptr<const Run> ours;
  Total ourValue = 0;

  /// The least value of any plan, if that is proven.
  std::optional<Total> proven() const {
    return ourValue == lowerBound || value == lowerBound ? std::optional(lowerBound) : std::nullopt;
  }
  bool isMissed() const { return value && proven() && *value > *proven(); }
  /// "its sum of costs is 9, where 8 is optimal".
  std::string describe() const;
  /// "Is it the best? No: its sum of costs is 9, where 8 is optimal."
  std::string answer() const;
};

/// Whether a plan of ours would keep the rules that this run keeps, and be measured alike.
bool canSeekOptimum(const Run& run);

/// Searches for so long at most. None unless `canSeekOptimum`, or if we know nothing by then. Throws
/// `Interrupted` after a stop.
std::optional<Optimum> seekOptimum(const Run& run, double seconds, int threads = 0,
                                   const std::stop_token& stop = {});

}  // namespace antstick
