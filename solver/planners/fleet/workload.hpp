#pragma once

#include <vector>

#include "solver/model/graph.hpp"
#include "solver/model/task.hpp"

namespace antstick {

/// One errand of one task.
struct Stop {
  TaskId task = kNoTask;
  int errand = 0;

  friend bool operator==(Stop, Stop) = default;
};

/// What an agent of a fleet is to do.
struct Workload {
  /// In their order.
  std::vector<Stop> stops;
  /// The one task among them that it has not opened, and may still lose.
  TaskId claim = kNoTask;
  int load = 0;
};

}  // namespace antstick
