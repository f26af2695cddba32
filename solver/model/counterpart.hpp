#pragma once

#include <optional>

#include "solver/model/map.hpp"

namespace antstick {

// An edit of a roadmap numbers its places anew, and may draw it at another scale. These find the same on
// both.

/// Whether they have the same places, or are roadmaps of one step length that share most of their vertices.
bool areComparable(const Map& one, const Map& other);

/// A vertex goes by its name. A place inside an edge has a counterpart if the edge has as many steps on both.
std::optional<Cell> counterpartOf(Cell place, const Map& from, const Map& to);
Position counterpartOf(Position position, const Map& from, const Map& to);
/// For a region of more than one square.
Region counterpartOf(Region region, const Map& from, const Map& to);

/// Whether `other` lacks a place of `map`, or gives it another weight or other moves.
bool differsAt(Cell place, const Map& map, const Map& other);

}  // namespace antstick
