#include "solver/control/watch.hpp"

#include <utility>

namespace antstick {

Watch::Watch(std::stop_token stop, std::optional<double> timeLimit, ProgressCallback progress)
    : stop_(std::move(stop)), timeLimit_(timeLimit), progress_(std::move(progress)) {}

void Watch::enter(Phase phase) {
  check();
  finished_ = times();
  phaseStart_ = elapsed();
  phase_ = phase;
  if (progress_) progress_({.phase = phase});
}

void Watch::check() const {
  if (stop_.stop_requested()) throw Interrupted(false);
  if (timeLimit_ && elapsed() > *timeLimit_) throw Interrupted(true);
}

void Watch::report(double done, double total) {
  constexpr double kSecondsBetweenReports = 0.05;
  check();
  if (!progress_) return;
  const std::unique_lock lock(reporting_, std::try_to_lock);
  if (!lock || elapsed() < nextReport_) return;
  nextReport_ = elapsed() + kSecondsBetweenReports;
  progress_({.phase = phase_, .fraction = total > 0 ? std::clamp(done / total, 0.0, 1.0) : 0});
}

PhaseTimes Watch::times() const {
  PhaseTimes times = finished_;
  times[phase_] += elapsed() - phaseStart_;
  return times;
}

}  // namespace antstick
