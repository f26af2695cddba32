#pragma once

#include <string>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// Fills in the plan, the task log and the events of a lifelong run, under the changes of its fork if it is
/// one. With `past`, it takes that run over up to `step`, and plans on from there. Returns what the user
/// should know.
std::vector<std::string> runFleet(const Graph& graph, Run& run, Watch& watch, const Run* past = nullptr,
                                  Step step = 0);

}  // namespace antstick
