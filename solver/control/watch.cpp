#include "solver/control/watch.hpp"

#include <utility>

namespace antstick {

Watch::Watch(std::stop_token stop, std::optional<double> timeLimit, ProgressCallback progress,
             std::stop_token enough)
    : stop_(std::move(stop)),
      timeLimit_(timeLimit),
      progress_(std::move(progress)),
      enough_(std::move(enough)) {}

void Watch::enter(Phase phase) {
  check();
  finished_ = times();
  phaseStart_ = elapsed();
  phase_ = phase;
  if (progress_) progress_({.phase = phase, .canSettle = hasResult_});
}

void Watch::check() const {
  if (stop_.stop_requested()) throw Interrupted(false);
  if (timeLimit_ && !hasResult_ && elapsed() > *timeLimit_) throw Interrupted(true);
}

void Watch::report(double done, double total, const std::function<std::shared_ptr<const Run>()>& soFar) {
  constexpr double kSecondsBetweenReports = 0.05;
  check();
  if (!progress_) return;
  const std::unique_lock lock(reporting_, std::try_to_lock);
  if (!lock || elapsed() < nextReport_) return;
  nextReport_ = elapsed() + kSecondsBetweenReports;
  progress_({.phase = phase_,
             .fraction = total > 0 ? std::clamp(done / total, 0.0, 1.0) : 0,
             .canSettle = hasResult_,
             .soFar = soFar});
}

void Watch::show(std::shared_ptr<const TourDraft> draft, double fraction) {
  const std::scoped_lock lock(reporting_);
  if (progress_) progress_({phase_, std::clamp(fraction, 0.0, 1.0), hasResult_, std::move(draft)});
}

std::optional<double> Watch::searchDeadline() const {
  constexpr double kShareForSearch = 0.97;
  return timeLimit_ ? std::optional(*timeLimit_ * kShareForSearch) : std::nullopt;
}

bool Watch::shouldSettle() const {
  check();
  return wasToldEnough() || (timeLimit_ && elapsed() >= searchDeadline());
}

PhaseTimes Watch::times() const {
  PhaseTimes times = finished_;
  times[phase_] += elapsed() - phaseStart_;
  return times;
}

}  // namespace antstick
