#pragma once

#include "solver/control/watch.hpp"
#include "solver/model/run.hpp"
#include "solver/paths/components.hpp"

namespace antstick {

/// Leaves agents and goals that pair up. The spare ones are those that an assignment of least total distance
/// leaves over: such a goal is dropped, and such an agent gets a goal where it stands.
Spares setSparesAside(const Graph& graph, Instance& instance, const std::vector<Component>& components,
                      int threads, Watch& watch);

/// Without a capital or a full stop.
std::string describe(const Spares& spares, const Map& map);

}  // namespace antstick
