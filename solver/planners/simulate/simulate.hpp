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

}  // namespace antstick
