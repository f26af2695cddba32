#pragma once

#include <cstdint>

#include "solver/model/names.hpp"

namespace antstick {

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
  Held,      ///< In a fork: `agent` wants `cell`, but a change holds it.
  Barred,    ///< In a fork: `agent` wants `cell`, but a change blocks that.
  Reroute,   ///< In a fork, or with a range: `agent` gets a new route, which ends on `cell`. The nth of these
             ///< has the nth route after the agents' own.
  Push,      ///< In PIBT: `agent` takes `cell`, so `other`, which stands there, must choose at once.
  BackOff,   ///< In PIBT: `other` has found no way off `cell`, so `agent` chooses again.
  Yield,     ///< In PIBT: `agent` waits, because `other` has chosen first, and that rules out `cell`.
  Dispatch,  ///< In a fleet: `agent` sets out for a task that begins on `cell`. `other` had it before, if any
             ///< did.
  Handover,  ///< In a fleet: `agent` and `other`, which stands on `cell`, exchange all their tasks.
};
/// What an event does to its `agent`.
enum class Effect : std::uint8_t { Exchange, Wait, Other };

/// Who brings an event about.
enum class Maker : std::uint8_t {
  StepRule,
  Pibt,
  Fleet,
  AnyPlanner,
  Fork,
  Referee,   ///< Whoever judges a plan.
  Observer,  ///< Whoever reads a plan that came without decisions.
};

struct EventRules {
  /// In flags and files.
  std::string_view name;
  Effect effect = Effect::Other;
  Maker maker = Maker::StepRule;
  std::string_view title;
  /// Beside its mark on the map.
  std::string_view label;
  std::string_view meaning;
};

#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wswitch"
constexpr EventRules eventRow(EventKind kind) {
  switch (kind) {
    case EventKind::Swap:
      return {
          "swap",
          Effect::Exchange,
          Maker::StepRule,
          "Swap",
          "swap",
          "Two neighbours want each other's place. They trade routes and turn back, like ants on a stick."};
    case EventKind::Cuckoo:
      return {"cuckoo",        Effect::Exchange,
              Maker::StepRule, "Cuckoo",
              "cuckoo",        "A parked agent is in the way. It is pushed on along the newcomer's route."};
    case EventKind::Crossing:
      return {"crossing",      Effect::Exchange,
              Maker::StepRule, "Crossing",
              "crossing",      "Two diagonal moves would cross. The agents trade routes and move straight."};
    case EventKind::NodeConflict:
      return {"node_conflict", Effect::Wait,
              Maker::StepRule, "Node conflict",
              "waits",         "Several agents want one place. One gets it, and the others wait."};
    case EventKind::Delay:
      return {"delay", Effect::Wait, Maker::AnyPlanner,
              "Delay", "waits too",  "An agent wants the place of one that waits, so it waits too."};
    case EventKind::Violation:
      return {"violation", Effect::Other, Maker::Referee,
              "Violation", "violation",   "Another solver's plan breaks a rule here."};
    case EventKind::Report:
      return {
          "report",         Effect::Other,
          Maker::Referee,   "Recorded error",
          "recorded error", "An error that the plan's own file records, such as a move that was rejected."};
    case EventKind::Task:
      return {"task", Effect::Other, Maker::Referee,
              "Task", "task done",   "An agent finishes a task of a lifelong run."};
    case EventKind::ObservedWait:
      return {"observed_wait",
              Effect::Wait,
              Maker::Observer,
              "Observed wait",
              "waits",
              "An agent waits while another holds or enters the next place on its path. This is read off the "
              "plan, and need not be the solver's reason."};
    case EventKind::Held:
      return {"hold", Effect::Wait, Maker::Fork,
              "Hold", "held",       "A change holds an agent that wants to move."};
    case EventKind::Barred:
      return {"block", Effect::Wait, Maker::Fork,
              "Block", "blocked",    "A change blocks the place that an agent wants, so it waits."};
    case EventKind::Reroute:
      return {"reroute",
              Effect::Other,
              Maker::Fork,
              "New route",
              "new route",
              "An agent gets another route: a change has broken its own, or it has heard news of the goals."};
    case EventKind::Push:
      return {"push",
              Effect::Other,
              Maker::Pibt,
              "Push",
              "pushes",
              "An agent takes a place on which another stands. That one inherits its priority, and must "
              "choose at once."};
    case EventKind::BackOff:
      return {
          "back_off",  Effect::Other,
          Maker::Pibt, "Back-off",
          "backs off", "A pushed agent has found no place to go to. It stays, and its pusher chooses again."};
    case EventKind::Yield:
      return {
          "yield",
          Effect::Wait,
          Maker::Pibt,
          "Yield",
          "yields",
          "An agent waits, because another has chosen first, and that rules out the place that it wants."};
    case EventKind::Dispatch:
      return {
          "dispatch",
          Effect::Other,
          Maker::Fleet,
          "Dispatch",
          "new task",
          "An agent sets out for a task. Until it does the first errand, the task may still go to another."};
    case EventKind::Handover:
      return {"handover",
              Effect::Other,
              Maker::Fleet,
              "Handover",
              "handover",
              "Two agents meet head on. They exchange their tasks and loads and turn back, like ants on a "
              "stick."};
  }
  return {};
}
#pragma GCC diagnostic pop

inline constexpr auto kEventRules = tableOf<EventKind, eventRow>();
template <>
inline constexpr auto kNames<EventKind> = namesIn(kEventRules);

constexpr const EventRules& rulesOf(EventKind kind) { return kEventRules[ordinal(kind)]; }
constexpr std::string_view titleOf(EventKind kind) { return rulesOf(kind).title; }
constexpr std::string_view meaningOf(EventKind kind) { return rulesOf(kind).meaning; }
constexpr bool isExchange(EventKind kind) { return rulesOf(kind).effect == Effect::Exchange; }
constexpr bool isWait(EventKind kind) { return rulesOf(kind).effect == Effect::Wait; }
/// Whether it is the direct work of a change.
constexpr bool isImposed(EventKind kind) { return rulesOf(kind).maker == Maker::Fork; }
constexpr bool isOfPibt(EventKind kind) { return rulesOf(kind).maker == Maker::Pibt; }

/// Every wait for another agent has this one mark. The inspector and the tables tell the kinds apart.
inline constexpr EventKind kWaitMark = EventKind::Delay;
/// The kind whose mark stands for this one in pictures, charts and legends.
constexpr EventKind markOf(EventKind kind) { return isWait(kind) && !isImposed(kind) ? kWaitMark : kind; }
constexpr std::string_view titleOfMark(EventKind mark) { return mark == kWaitMark ? "Wait" : titleOf(mark); }
constexpr std::string_view meaningOfMark(EventKind mark) {
  return mark == kWaitMark ? "An agent waits for another. Select it to learn why." : meaningOf(mark);
}

}  // namespace antstick
