#pragma once

#include "solver/paths/components.hpp"
#include "solver/planners/labelled/joint_search.hpp"

namespace antstick {

/// Plans each agent alone, and searches jointly only for those whose plans meet (Standley 2010). An
/// impossible result names as few agents as it can. Any other is about all agents.
JointResult solveExactly(const Puzzle& puzzle, std::span<const Component> components, Total budget,
                         const Watch& watch);

/// Of agents that have no plan, leaves out each one without which the rest still have none.
std::vector<AgentId> fewestStuck(const Puzzle& puzzle, std::vector<AgentId> agents, const Watch& watch);

}  // namespace antstick
