#pragma once

#include "solver/model/instance.hpp"
#include "solver/model/plan.hpp"
#include "solver/planners/optimal/timed_flow.hpp"

namespace antstick {

/// The plan of a flow in which every start has a trace.
/// Two agents that would pass through each other, or cross, trade the rest of their ways instead.
/// The same cells are then taken at every step, so no new clash arises.
Plan untangled(const Graph& graph, const Instance& instance, const TimedFlow& flow, const Watch& watch);

}  // namespace antstick
