#pragma once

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

}  // namespace antstick
