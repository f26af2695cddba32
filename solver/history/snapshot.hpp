#pragma once

#include <vector>

#include "solver/history/history.hpp"

namespace antstick {

struct AgentState {
  Cell cell;
  /// Where it stands one step later.
  Cell next;
  /// What it carries before and after this step's exchanges.
  Carry before;
  Carry after;
  Activity activity = Activity::Done;
  /// The tasks that it has opened and not finished.
  int loads = 0;

  friend bool operator==(const AgentState&, const AgentState&) = default;
};

struct OpenGoal {
  Cell cell;
  RouteId route = 0;
  /// Whether it waits its turn behind another errand of its agent.
  bool queued = false;

  friend bool operator==(const OpenGoal&, const OpenGoal&) = default;
};

/// Everything at one step.
struct Snapshot {
  Step step = 0;
  std::vector<AgentState> agents;
  std::vector<OpenGoal> goals;

  AgentId agentOn(Cell cell) const;

  friend bool operator==(const Snapshot&, const Snapshot&) = default;
};

/// Takes time in proportion to the number of agents and goals, wherever the step lies.
Snapshot snapshotOf(const History& history, Step step);

/// The same partway through a step, when its first `decided` events have happened. `before` and `after`
/// then tell what the last of those changed, and an agent moves unless it has been told to wait by then.
Snapshot snapshotWithin(const History& history, Step step, int decided);

}  // namespace antstick
