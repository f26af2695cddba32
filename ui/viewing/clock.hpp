#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "solver/model/region.hpp"

namespace antstick::ui {

/// Where the window is in time, and how that goes on.
struct Clock {
  /// Multiples of two steps a second.
  static constexpr std::array kSpeeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0};
  static constexpr int kUsualSpeed = 2;

  Step step = 0;
  /// Lies between steps while agents glide.
  double time = 0;
  /// Set while the step is unfolded. Any move of the clock folds it.
  std::optional<int> decision;
  Step lastStep = 0;
  bool playing = false;
  bool forwards = true;
  /// Whether it has played to the end, and not been moved since.
  bool ranOut = false;
  /// An index into `kSpeeds`.
  int speed = kUsualSpeed;
  std::optional<StepRange> loop;

  double stepsPerSecond() const { return 2 * kSpeeds[speed]; }
  StepRange range() const { return loop.value_or(StepRange{0, lastStep}); }

  void moveTo(Step newStep, double newTime) {
    decision.reset();
    ranOut = false;
    step = newStep;
    time = newTime;
  }
  /// Jumps, and goes on playing if it was.
  void seek(Step to) {
    to = std::clamp(to, 0, lastStep);
    moveTo(to, to);
  }
  void pause() {
    if (playing) seek(step);
    playing = false;
  }
  /// The slowest speed from the usual one up at which so many steps take under a minute.
  void fitSpeedTo(Step steps) {
    for (speed = kUsualSpeed; speed + 1 < countOf(kSpeeds) && steps >= 60 * stepsPerSecond();) ++speed;
  }
};

}  // namespace antstick::ui
