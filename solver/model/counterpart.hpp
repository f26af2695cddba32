#pragma once

#include <optional>

#include "solver/model/map.hpp"

namespace antstick {

// An edit of a roadmap numbers its places anew, and may draw it at another scale. These find the same on
// both.

/// Whether they have one shape, or are roadmaps of one step length that share most of their vertices.
bool areComparable(const Map& one, const Map& other);
/// Whether they have the same places, though some may have new names.
bool areNumberedAlike(const Map& one, const Map& other);
/// False if a position on one says nothing of the other, as when each has been laid out on its own.
bool haveOneLayout(const Map& one, const Map& other);

/// A vertex goes by its name, unless that is all that has changed. A place inside an edge has a counterpart
/// if the edge has as many steps on both.
std::optional<Cell> counterpartOf(Cell place, const Map& from, const Map& to);
/// For maps that have one layout.
Position counterpartOf(Position position, const Map& from, const Map& to);
/// The same, for a region of more than one square.
Region counterpartOf(Region region, const Map& from, const Map& to);

/// Whether `other` lacks a place of `map`, or gives it another weight or other moves.
bool differsAt(Cell place, const Map& map, const Map& other);
/// Whether two roadmaps have the same places and moves, in whatever order.
bool areAlike(const Map& one, const Map& other);

}  // namespace antstick
