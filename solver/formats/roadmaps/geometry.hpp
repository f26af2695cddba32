#pragma once

#include <optional>

#include "solver/model/network.hpp"

namespace antstick {

/// Two edges of one level that cross without sharing a vertex, if some are found with a bounded effort.
std::optional<std::pair<int, int>> findCrossing(const Network& network);

/// Gives every vertex a position, so that distances in the plane come close to those along the edges. The
/// same graph always gets the same.
void layOut(Network& network);

}  // namespace antstick
