#pragma once

#include "solver/model/network.hpp"

namespace antstick {

/// Gives every vertex a position, so that distances in the plane come close to those along the edges. The
/// same graph always gets the same.
void layOut(Network& network);

}  // namespace antstick
