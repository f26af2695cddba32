#pragma once

#include <span>
#include <vector>

#include "solver/model/event.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/plan.hpp"

namespace antstick {

/// Routes are numbered after the agents that carry them at first.
using RouteId = std::int32_t;

/// A walk from a start to its last goal, both included. It never changes: agents hand it on.
struct Route {
  std::vector<Cell> cells;
  /// In CMAPF, the positions in `cells` of the goals that it is to visit, rising.
  std::vector<std::int32_t> agenda;

  friend bool operator==(const Route&, const Route&) = default;
};

Distance lengthOf(const Route& route, const Map& map);

/// For a plan that no step rule made: each agent keeps one route, which is its path without the waits.
std::vector<Route> routesOf(const Plan& plan);

/// The part of a route that an agent has still to walk: its cells from `next` on.
struct Carry {
  RouteId route = 0;
  std::int32_t next = 1;

  friend bool operator==(Carry, Carry) = default;
};

/// What an exchange does to the routes of its `agent` and its `other`.
void handOver(EventKind kind, Carry& agent, Carry& other, std::span<const Route> routes, Mode mode);

}  // namespace antstick
