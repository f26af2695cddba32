#pragma once

#include <vector>

#include "solver/history/history.hpp"
#include "solver/model/region.hpp"

namespace antstick {

/// The region as a map of its own, with the agents that are in it at `step`. Each is paired with the cell
/// where its route ends or first leaves the region, or else the nearest one still free. Without one-way
/// edges, the result is solvable. `only` limits the agents, unless it is empty. Throws `Error` if none is
/// left.
Instance extract(const History& history, Step step, Region region, const std::vector<AgentId>& only = {});

/// A region that holds these agents at `step`, with room around them.
Region regionAround(const History& history, Step step, const std::vector<AgentId>& agents);

}  // namespace antstick
