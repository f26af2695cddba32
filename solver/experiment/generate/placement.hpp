#pragma once

#include "solver/formats/instances/scenario_file.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/random.hpp"

namespace antstick {

enum class Placement : std::uint8_t {
  Scattered,  ///< Starts and goals anywhere.
  Side,       ///< Starts on the left third, goals anywhere.
  Across,     ///< Starts on the left third, goals on the right third.
  Cluster,    ///< Starts anywhere, goals packed around the centre.
};
template <>
inline constexpr auto kNames<Placement> = nameList("scattered", "side", "across", "cluster");

/// Distinct random starts, and as many distinct goals. Throws `Error` if they do not fit.
Instance placeAgents(std::shared_ptr<const Grid> grid, int agents, Placement placement, Random& random);

/// How many stops have a way to its first agent.
int mostAgentsOn(const Instance& instance);
/// With its first agents, or with more on random stops. Where each has a goal, so do the new ones. Throws
/// `Error` if they do not fit.
Instance withAgents(Instance instance, int agents);
/// With as many starts and goals, on random stops. A seed gives nearly the same on maps that differ a little.
Instance scatteredAnew(Instance instance, std::uint64_t seed);

/// Moves each of the first endpoints that lies on a wall to the nearest free cell that none of them has.
/// Returns how many it has moved.
int moveOffWalls(std::vector<Scenario::Endpoint>& endpoints, int count, const Grid& grid);

}  // namespace antstick
