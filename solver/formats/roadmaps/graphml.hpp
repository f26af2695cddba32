#pragma once

#include <ostream>

#include "solver/formats/text/text.hpp"
#include "solver/model/grid.hpp"

namespace antstick {

/// With all that antstick knows of the roadmap, so that it reads back the same. No line holds a double quote
/// or a backslash.
void writeGraphMl(std::ostream& out, const Roadmap& roadmap);
/// In the dialect of Continuous-CBS, which has positions and no lengths.
void writeCcbsGraph(std::ostream& out, const Roadmap& roadmap);

/// For a grid or a roadmap that antstick keeps in one of its own files. Throws `Error`.
void writeKeptMap(std::ostream& out, const Grid& grid);
Grid parseKeptMap(const Text& text);

}  // namespace antstick
