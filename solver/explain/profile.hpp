#pragma once

#include <vector>

#include "solver/explain/bottleneck.hpp"
#include "solver/explain/causes.hpp"
#include "solver/explain/dear_goals.hpp"
#include "solver/explain/jam.hpp"
#include "solver/history/history.hpp"

namespace antstick {

/// One agent over the whole run.
struct Journey {
  AgentId agent = 0;
  /// The step of its last move.
  Step arrival = 0;
  int moves = 0;
  /// Steps that it waits, is held or is stuck. Those in which it is parked do not count.
  int waits = 0;

  friend bool operator==(const Journey&, const Journey&) = default;
};

Journey journeyOf(const History& history, AgentId agent);

/// From step `from` to step `to`, one agent does one thing.
struct Leg {
  Step from = 0;
  Step to = 0;
  AgentId agent = 0;
  Activity what = Activity::Moving;

  friend bool operator==(const Leg&, const Leg&) = default;
};

struct HotCell {
  Cell cell;
  int waits = 0;

  friend bool operator==(const HotCell&, const HotCell&) = default;
};

/// Where a run's time goes. Its rankings hold the first `kRanked`, and ties go to the lower number, the cell
/// first in reading order, or the earlier step.
struct Profile {
  static constexpr int kRanked = 10;

  /// By agent.
  std::vector<Journey> journeys;
  std::vector<Journey> lastAgents;
  /// What made the last agent late: its route, back through every exchange. The legs tile the steps from 0 to
  /// the makespan.
  std::vector<Leg> criticalPath;
  std::vector<HotCell> hotCells;
  std::vector<Queue> queues;
  /// Of the longest queue, if that has three agents.
  std::optional<Jam> jam;
  std::vector<DearGoal> dearGoals;
  /// Of a fleet.
  std::optional<Bottleneck> bottleneck;

  /// Who is on the critical path at `step`, or at its end. `kNoAgent` if no agent moves.
  AgentId criticalAgentAt(Step step) const;
};

/// Reads the plan and the events a few times. Throws `Interrupted` when `watch` is stopped.
Profile profileOf(const History& history, const Watch& watch = Watch());

}  // namespace antstick
