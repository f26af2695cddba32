#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "solver/model/map.hpp"

namespace antstick {

// What a fork does differently from its parent. Each begins at `step`, where the two still stand alike.

/// The agent stands still until `step + steps`.
struct Hold {
  Step step = 0;
  AgentId agent = 0;
  Step steps = 1;

  friend bool operator==(const Hold&, const Hold&) = default;
};

/// No agent enters these cells, for so many steps or for ever. One that stands on them may leave.
struct Blockade {
  Step step = 0;
  Region region;
  std::optional<Step> steps;
  /// The region's `first` and `last` are then the ends of an edge, which no agent enters. Those inside it go
  /// on.
  bool closesEdge = false;

  /// The two moves into a closed edge.
  std::array<PlaceMove, 2> entrances(const Map& map) const;
  bool bars(const Map& map, Cell from, Cell to) const;
  bool isActiveAt(Step now) const { return now >= step && (!steps || now - step < *steps); }

  friend bool operator==(const Blockade&, const Blockade&) = default;
};

/// A goal moves to `to`. Without `from` it is a new one.
struct PlaceGoal {
  Step step = 0;
  std::optional<Cell> from;
  Cell to;
  /// If set, the goal stays where it is, and goes into this agent's tour.
  std::optional<AgentId> taker;

  friend bool operator==(const PlaceGoal&, const PlaceGoal&) = default;
};

/// The agent wins the node conflict that it lost.
struct Flip {
  Step step = 0;
  AgentId agent = 0;

  friend bool operator==(const Flip&, const Flip&) = default;
};

/// After each move, an agent is held with this probability, step after step, until it is ready. Then it stays
/// ready while it waits for others. A seed makes the same draws for an agent and a step in any run.
struct Delays {
  static constexpr double kLikeliest = 0.95;

  Step step = 0;
  double probability = 0;
  std::uint64_t seed = 0;
  /// Holds an agent that is ready too, so that a ring of many hardly ever turns. Only stored forks have this.
  bool anyTime = false;

  friend bool operator==(const Delays&, const Delays&) = default;
};

/// A fleet gets a task that goes before all others.
struct UrgentTask {
  Step step = 0;
  Cell from;
  Cell to;

  friend bool operator==(const UrgentTask&, const UrgentTask&) = default;
};

using Change = std::variant<Hold, Blockade, PlaceGoal, Flip, Delays, UrgentTask>;

Step stepOf(const Change& change);
/// The step from which it no longer acts. None for one that lasts for ever.
std::optional<Step> endOf(const Change& change);

/// Whether it can break routes, so that they are planned again at its step.
bool breaksRoutes(const Change& change);
/// The blocks that are in force at a step.
std::vector<Blockade> blocksAt(std::span<const Change> changes, Step step);
/// "hold agent 7 for 5 steps at step 12".
std::string describe(const Change& change, const Map& map);

/// What some changes forbid and favour, for look-up at each step.
class Interference {
 public:
  explicit Interference(std::span<const Change> changes = {});

  /// `stoodStill(s)` tells whether the agent did nothing between steps s and s + 1.
  template <class StoodStill>
  bool isHeld(AgentId agent, Step step, StoodStill stoodStill) const {
    if (!holds_.empty() && findsHold(agent, step)) return true;
    return std::ranges::any_of(delays_, [&](const Delays& delays) {
      for (Step since = step; strikes(delays, agent, since); --since) {
        if (delays.anyTime || since == delays.step || !stoodStill(since - 1)) return true;
      }
      return false;
    });
  }
  /// The block that bars a move in this step, preferring one that lasts for ever. Null if none does.
  const Blockade* blockOn(const Map& map, PlaceMove move, Step step) const;
  /// 0, unless a flip lets the agent win. A later flip outranks an earlier one.
  int favourOf(AgentId agent, Step step) const;

 private:
  bool findsHold(AgentId agent, Step step) const;
  static bool strikes(const Delays& delays, AgentId agent, Step step);

  /// By agent.
  std::vector<Hold> holds_;
  std::vector<Blockade> blocks_;
  std::vector<Flip> flips_;
  std::vector<Delays> delays_;
};

}  // namespace antstick
