#pragma once

#include <cstdint>

#include "solver/model/cell.hpp"
#include "solver/model/names.hpp"

namespace antstick {

/// A position in a run's events, which are in the order of their decisions.
using EventId = std::int32_t;
inline constexpr EventId kNoEvent = -1;
/// The cell of an event that has no place, such as a report about no agent.
inline constexpr Cell kNowhere{-32'768, -32'768};

enum class EventKind : std::uint8_t {
  Swap,          ///< `agent` and `other` want each other's cell, and trade routes.
  Cuckoo,        ///< `agent` wants the cell where `other` is parked, and pushes it on.
  Crossing,      ///< The diagonals of `agent` and `other` would cross, so they trade routes.
  NodeConflict,  ///< `agent` loses `cell` to `other`, and waits.
  Delay,         ///< `agent` wants the cell where `other` waits, and waits too.
  Violation,     ///< In another solver's plan: a rule is broken on arriving at this step. The verdict says
                 ///< which.
  Report,        ///< In another solver's plan: an error that its file records.
  Task,          ///< In a lifelong plan: `agent` finishes a task on `cell`.
  /// While `agent` waits, `other` holds or enters `cell`, the next on its path. Only a `History` has these.
  ObservedWait,
  Held,     ///< In a fork: `agent` wants `cell`, but a change holds it.
  Barred,   ///< In a fork: `agent` wants `cell`, but a change blocks that.
  Reroute,  ///< In a fork: `agent` gets a new route, which ends on `cell`. The nth of these has the nth route
            ///< after the agents' own.
  Push,     ///< In PIBT: `agent` takes `cell`, so `other`, which stands there, must choose at once.
  BackOff,  ///< In PIBT: `other` has found no way off `cell`, so `agent` chooses again.
  Yield,    ///< In PIBT: `agent` waits, because `other` has chosen first, and that rules out `cell`.
};
template <>
inline constexpr auto kNames<EventKind> =
    nameList("swap", "cuckoo", "crossing", "node_conflict", "delay", "violation", "report", "task",
             "observed_wait", "hold", "block", "reroute", "push", "back_off", "yield");

constexpr bool isWait(EventKind kind) {
  return kind == EventKind::NodeConflict || kind == EventKind::Delay || kind == EventKind::ObservedWait ||
         kind == EventKind::Held || kind == EventKind::Barred || kind == EventKind::Yield;
}
/// Whether it is the direct work of a change.
constexpr bool isImposed(EventKind kind) { return kind >= EventKind::Held && kind <= EventKind::Reroute; }
constexpr bool isOfPibt(EventKind kind) { return kind >= EventKind::Push; }
constexpr bool isExchange(EventKind kind) {
  return kind == EventKind::Swap || kind == EventKind::Cuckoo || kind == EventKind::Crossing;
}

/// Why `other` won a node conflict, or which rule a violation breaks, in the order of `ViolationKind`.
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
};
template <>
inline constexpr auto kNames<Verdict> =
    nameList("", "cycle", "longer_route", "lower_number", "vertex", "edge", "crossing", "jump", "blocked",
             "start", "unfinished", "flipped", "priority", "inherited");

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
