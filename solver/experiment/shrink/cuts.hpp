#pragma once

#include <functional>

#include "solver/experiment/shrink/sighting.hpp"

namespace antstick {

/// Some ways to make an instance smaller, the boldest first. Each is made only when it is tried, and need not
/// be well formed. They refer to the sighting that they came from.
using Cuts = std::vector<std::function<Instance()>>;

/// The sighting's leads, only the agents involved, and only the steps around the moment.
Cuts boldGuesses(const Sighting& seen);
/// Leaves out `count` agents in a row, with their goals.
Cuts fewerAgents(const Sighting& seen, int count);
/// The same for the goals that tours have beyond one per agent.
Cuts fewerGoals(const Sighting& seen, int count);
/// Moves a start and its goal towards each other.
Cuts shorterWays(const Sighting& seen);
/// Keeps only the cells near the paths, or an open room around the agents.
Cuts narrowerMaps(const Sighting& seen);
/// Crops the map, or takes a row or a column out of it.
Cuts fewerLines(const Sighting& seen);
/// That for a roadmap: halves its edges, or draws the two ends of one together.
Cuts shorterEdges(const Sighting& seen);
/// Fills in `count` free cells, those furthest from the agents first.
Cuts fewerCells(const Sighting& seen, int count);

}  // namespace antstick
