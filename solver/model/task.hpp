#pragma once

#include <vector>

#include "solver/model/cell.hpp"

namespace antstick {

/// A position in an instance's tasks.
using TaskId = std::int32_t;
inline constexpr TaskId kNoTask = -1;

/// Cells to be visited in order, once it is released.
struct Task {
  /// As its file has it.
  int number = 0;
  Step release = 0;
  std::vector<Cell> errands;

  friend bool operator==(const Task&, const Task&) = default;
};

/// One row of a run's task log: an agent is sent to a cell for a while.
struct Duty {
  AgentId agent = 0;
  Cell cell;
  Step from = 0;
  /// When it is done, or taken away.
  Step until = kNever;
  bool done = false;
  /// Whether it is the last errand of its task.
  bool isLast = true;
  /// From when it waits its turn behind the agent's other errands. `kNever` if it is first from the start.
  Step queued = kNever;
  /// Which errand of which task it is, unless a file only tells where its agents were sent.
  TaskId task = kNoTask;
  int errand = 0;

  bool finishesTask() const { return done && isLast; }

  friend bool operator==(const Duty&, const Duty&) = default;
};

}  // namespace antstick
