#pragma once

#include "solver/model/event.hpp"

namespace antstick {

/// What an agent does between one step and the next.
enum class Activity : std::uint8_t { Moving, Waiting, Done };
template <>
inline constexpr auto kNames<Activity> = nameList("moving", "waiting", "done");

/// The key figures of one step.
struct Tally {
  int goalsLeft = 0;
  Per<Activity, int> agents;
  Per<EventKind, int> events;
  /// Spent to reach this step.
  Total distance = 0;
  Total cost = 0;
};

}  // namespace antstick
