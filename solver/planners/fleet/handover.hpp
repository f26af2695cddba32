#pragma once

#include <utility>
#include <vector>

#include "solver/planners/fleet/right_of_way.hpp"

namespace antstick {

/// The pairs of neighbours that meet head on, and gain more by exchanging their tasks than the `steps` that
/// it takes. No agent is in two.
std::vector<std::pair<AgentId, AgentId>> findHandovers(const Window& window, const RightOfWay& rightOfWay,
                                                       Step steps);

}  // namespace antstick
