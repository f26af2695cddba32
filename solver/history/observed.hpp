#pragma once

#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/event.hpp"

namespace antstick {

class History;

/// The run's own events, and after those of each step an `ObservedWait` for each agent that waits while the
/// next cell on its path is held or entered. Where a change is the cause, the event says that instead. A wait
/// comes after the one that it queues behind. Of `history` it needs only the agents' cells, routes and
/// states.
std::vector<Event> withObservedWaits(const History& history, const Watch& watch);

}  // namespace antstick
