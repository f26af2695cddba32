#pragma once

#include <vector>

#include "solver/control/watch.hpp"
#include "solver/planners/fleet/floor.hpp"

namespace antstick {

/// What guidance knows of a fleet.
struct Demand {
  /// A sample of its tasks, as their errands.
  std::vector<std::vector<Node>> tasks;
  int agents = 0;
  /// The tasks that come in a step, if they do not wait for the agents.
  std::optional<double> rate;
  /// Whether a free agent gets a task nearby, and not the next that comes.
  bool choosesNearby = true;
  /// What it costs to meet head on, as a share of what passing does.
  double headOn = 1;
};

/// Sets the floor's tolls. Traffic is sent along the cheapest ways again and again, and each move pays for
/// the traffic that comes the other way or crosses it (after Chen et al. 2024). So lanes form by themselves.
void guide(Floor& floor, const Demand& demand, int threads, const Watch& watch);

/// The moves whose opposite costs half a step more, or is dearer still.
std::vector<PlaceMove> preferredMoves(const Floor& floor);

}  // namespace antstick
