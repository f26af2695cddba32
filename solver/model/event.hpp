#pragma once

#include <cstdint>

#include "solver/model/cell.hpp"
#include "solver/model/event_kind.hpp"

namespace antstick {

/// A position in a run's events, which are in the order of their decisions.
using EventId = std::int32_t;
inline constexpr EventId kNoEvent = -1;
/// The cell of an event that has no place, such as a report about no agent.
inline constexpr Cell kNowhere{-32'768, -32'768};

/// Why `other` won a node conflict, or which rule a violation breaks, under its name as a `ViolationKind`.
enum class Verdict : std::uint8_t {
  None,
  Cycle,
  LongerRoute,
  LowerNumber,
  Vertex,
  Edge,
  Crossing,
  Jump,
  Blocked,
  Start,
  Unfinished,
  Flipped,
  Priority,   ///< In PIBT: the one that chose first did so by its own priority,
  Inherited,  ///< or by that of the agent that pushed it.
  Heading,
  Errand,
  Following,
  Window,    ///< In a fleet: that loses least over the steps that are planned ahead.
  Nearest,   ///< Why a task goes to an agent: the matching of free agents to tasks,
  OnTheWay,  ///< or the agent has other tasks still,
  Due,       ///< or the task has little time left,
  Dealt,     ///< or the problem says so.
};
template <>
inline constexpr auto kNames<Verdict> =
    nameList("", "cycle", "longer_route", "lower_number", "vertex", "edge", "crossing", "jump", "blocked",
             "start", "unfinished", "flipped", "priority", "inherited", "heading", "errand", "following",
             "window", "nearest", "on_the_way", "due", "dealt");

/// One decision of the step rule, taken while the agents stand where the plan has them at `step`.
struct Event {
  Step step = 0;
  AgentId agent = kNoAgent;
  AgentId other = kNoAgent;
  /// The cell that `agent` wanted.
  Cell cell;
  /// The earlier event of this step that led here: the wait that a delay queues behind,
  /// or the exchange that last gave either agent its route.
  EventId cause = kNoEvent;
  EventKind kind = EventKind::Swap;
  Verdict verdict = Verdict::None;

  /// Whether it is a wait behind another wait, which is then its `cause`.
  bool isQueued() const {
    return kind == EventKind::Delay || (kind == EventKind::ObservedWait && cause != kNoEvent);
  }

  friend bool operator==(const Event&, const Event&) = default;
};

}  // namespace antstick
