#pragma once

#include <cstdint>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"
#include "solver/model/run.hpp"

namespace antstick {

enum class SearchEnd : std::uint8_t { Proven, Settled, TooLarge };

/// Raises `run.makespanBound` until a plan meets it, and puts that plan in the run. The run must hold a valid
/// plan already, which serves as the warm start. A search that ends early leaves the best plan so far.
SearchEnd lowerMakespan(const Graph& graph, Run& run, Watch& watch);

}  // namespace antstick
