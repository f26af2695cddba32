#pragma once

#include "solver/model/run.hpp"
#include "solver/planners/labelled/puzzle.hpp"

namespace antstick {

/// Steps by PIBT until all agents are home, a state comes round again, or patience ends. Fills in the run's
/// plan, routes, events and `circling`.
void walkByPibt(const Puzzle& puzzle, Run& run, Watch& watch);

}  // namespace antstick
