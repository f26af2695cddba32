#pragma once

#include <ostream>

#include "solver/formats/text/text.hpp"
#include "solver/model/grid.hpp"

namespace antstick {

/// Reads a MovingAI map. Throws `Error`.
Grid parseMap(const Text& text);
void writeMap(std::ostream& out, const Grid& grid);

}  // namespace antstick
