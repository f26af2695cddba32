#pragma once

#include "solver/model/event.hpp"

namespace antstick {

/// What an agent does between one step and the next.
enum class Activity : std::uint8_t {
  Moving,
  Waiting,
  Done,
  Turning,
  Held,   ///< By a change, or by a delay that its plan's file records.
  Stuck,  ///< It never moves again, and it has a goal left.
};
template <>
inline constexpr auto kNames<Activity> = nameList("moving", "waiting", "done", "turning", "held", "stuck");

/// Whether the step is lost to the agent.
constexpr bool isStalled(Activity activity) {
  return activity == Activity::Waiting || activity == Activity::Held || activity == Activity::Stuck;
}

/// The key figures of one step.
struct Tally {
  int goalsLeft = 0;
  Per<Activity, int> agents;
  Per<EventKind, int> events;
  /// Spent to reach this step.
  Total distance = 0;
  Total cost = 0;

  int eventsMarked(EventKind mark) const {
    int count = 0;
    for (const EventKind kind : valuesOf<EventKind>()) count += markOf(kind) == mark ? events[kind] : 0;
    return count;
  }
};

}  // namespace antstick
