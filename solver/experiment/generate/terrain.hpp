#pragma once

#include "solver/model/grid.hpp"
#include "solver/model/names.hpp"
#include "solver/model/random.hpp"

namespace antstick {

enum class Terrain : std::uint8_t { Empty, Random, Rooms, Maze, Warehouse, City, Roadmap };
template <>
inline constexpr auto kNames<Terrain> =
    nameList("empty", "random", "rooms", "maze", "warehouse", "city", "roadmap");

/// A map whose free cells are all connected. A roadmap has a vertex for each cell of that size.
Grid generateMap(Terrain terrain, int width, int height, Random& random);

/// A town with so many crossings, in rows of `columns`. Between its avenues the streets are one-way, and some
/// are missing. Every vertex can be reached from every other. Throws `Error` past the limits.
Grid generateStreets(int vertices, int columns, Random& random);

}  // namespace antstick
