#pragma once

#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/run.hpp"

namespace antstick {

struct Recording {
  Plan plan;
  std::vector<Event> events;
};

/// Walks the routes by the ants-on-a-stick step rule until none is left. Agent `i` sets out with route `i`.
Recording simulate(const Instance& instance, std::span<const Route> routes, Watch& watch);

}  // namespace antstick
