#pragma once

#include <span>
#include <vector>

#include "solver/model/instance.hpp"

namespace antstick {

/// A line through the map on which no cell comes twice: the one dimension of a space-time diagram.
using Stretch = std::vector<Cell>;

/// The part of a walk around `cells[at]` that keeps to one line. Waiting and turning back keep to it; a
/// branch or a loop ends it.
Stretch stretchAlong(const Map& map, std::span<const Cell> cells, int at);

/// A shortest way. Empty if there is none.
Stretch stretchBetween(const Instance& instance, Cell from, Cell to);

/// Turned so that left on the map is left in a diagram.
Stretch leftToRight(const Map& map, Stretch stretch);

}  // namespace antstick
