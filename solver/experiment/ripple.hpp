#pragma once

#include <optional>
#include <vector>

#include "solver/history/history.hpp"

namespace antstick {

/// How the changes of a fork first reach an agent.
struct Touch {
  Step step = 0;
  /// The agent that passed them on, which they had reached before. `kNoAgent` where a change acts directly.
  AgentId by = kNoAgent;
  /// The fork's event by which that happened. `kNoEvent` if it was one of the parent that no longer happens,
  /// or a turn at a cell.
  EventId event = kNoEvent;
  /// Whether it was one of the parent.
  bool spared = false;
};

/// By agent. None for one that the changes never reach.
using Ripple = std::vector<std::optional<Touch>>;

/// Follows the events in which the two runs differ, from the fork's own changes on.
Ripple rippleOf(const History& fork, const History& parent, const Watch& watch = Watch());

}  // namespace antstick
