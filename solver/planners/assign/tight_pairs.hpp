#pragma once

#include <vector>

#include "solver/model/route.hpp"
#include "solver/planners/assign/transport.hpp"

namespace antstick {

/// Shortens the longest of some routes of least total length, and keeps the total.
///
/// A start and a goal are a tight pair if the potential rises by each edge's full weight along a way between
/// them. The least-sum assignments are exactly the matchings of tight pairs. This looks among them for ever
/// lower bottlenecks, until none exists or it has visited 16 times as many nodes as the graph has.
void shortenLongest(const Graph& graph, const Transport& transport, std::vector<Route>& routes, Watch& watch);

}  // namespace antstick
