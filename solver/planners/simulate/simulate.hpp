#pragma once

#include <memory>
#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/change.hpp"
#include "solver/model/events.hpp"
#include "solver/model/run.hpp"

namespace antstick {

struct Recording {
  Plan plan;
  std::shared_ptr<const PackedEvents> events;
};

/// Walks the routes by the ants-on-a-stick step rule until none is left. Agent `i` sets out with route `i`.
Recording simulate(const Instance& instance, const std::vector<Route>& routes, Watch& watch);

/// The same under changes. The routes that those make it plan again are added to `routes`. Throws `Stranded`.
Recording simulate(const Instance& instance, std::vector<Route>& routes, std::span<const Change> changes,
                   Watch& watch);

/// How an agent stands before a step.
struct Standing {
  Cell cell;
  RouteId route = 0;
  /// The moves that its route has left.
  int left = 0;
};
/// Adds new routes before a step, and returns the agents that take them up, in that order.
using Adviser = std::function<std::vector<AgentId>(Step, std::span<const Standing>)>;

/// The same where `routes` begins empty. At step 0 the adviser gives one to each agent in turn.
Recording simulate(const Instance& instance, const std::vector<Route>& routes, const Adviser& advise,
                   Watch& watch);

}  // namespace antstick
