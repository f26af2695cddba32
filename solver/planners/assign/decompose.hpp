#pragma once

#include "solver/model/route.hpp"
#include "solver/planners/assign/transport.hpp"

namespace antstick {

/// Splits a transport into one route per start. Every split has the same total length. This one keeps the
/// longest route short: wherever routes meet, the agent that has come furthest takes the nearest exit.
std::vector<Route> decompose(const Graph& graph, const Transport& transport, std::span<const Node> starts,
                             std::span<const Node> goals, Watch& watch);

}  // namespace antstick
