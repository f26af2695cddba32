#pragma once

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"

namespace antstick {

/// Raises `run.makespanBound` until a plan meets it, and puts that plan in the run. The run must hold a valid
/// plan already, which serves as the warm start, and which stays if the search is told to settle first.
void lowerMakespan(const Graph& graph, Run& run, Watch& watch);

}  // namespace antstick
