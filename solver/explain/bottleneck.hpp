#pragma once

#include "solver/control/watch.hpp"
#include "solver/history/history.hpp"

namespace antstick {

/// What keeps a fleet from finishing more tasks.
struct Bottleneck {
  enum class Kind : std::uint8_t { Tasks, Agents, Station, Jam, Delays };

  Kind kind = Kind::Agents;
  /// The share of the agents' time in which they have no task, while tasks still come or wait.
  double idle = 0;
  /// The share of the rest that they lose to waits and detours, by a sample of their errands.
  double delay = 0;
  /// The share of it in which a fork holds them.
  double held = 0;
  /// The place of errands at which most of that is lost, and the errands done there in a step.
  Cell station = kNowhere;
  double errandsPerStep = 0;
};

template <>
inline constexpr auto kNames<Bottleneck::Kind> = nameList("tasks", "agents", "station", "jam", "delays");

/// The run must be a fleet's.
Bottleneck bottleneckOf(const History& history, const Watch& watch);

}  // namespace antstick
