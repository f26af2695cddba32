#pragma once

#include "solver/model/grid.hpp"
#include "solver/model/random.hpp"

namespace antstick {

/// A town with so many crossings, in rows of `columns`. Between its avenues the streets are one-way, and some
/// are missing. Every vertex can be reached from every other. Throws `Error` past the limits.
Grid generateStreets(int vertices, int columns, Random& random);

}  // namespace antstick
