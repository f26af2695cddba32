#pragma once

#include <functional>
#include <optional>

#include "solver/model/run.hpp"

namespace antstick {

struct Progress {
  Phase phase = Phase::Graph;
  /// How much of the phase is done, from 0 to 1.
  double fraction = 0;
};

/// Called at the start of each phase and up to 20 times a second, from any solver thread but one at a time.
using ProgressCallback = std::function<void(const Progress&)>;

}  // namespace antstick
