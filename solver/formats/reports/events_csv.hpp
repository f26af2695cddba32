#pragma once

#include <ostream>

#include "solver/model/run.hpp"

namespace antstick {

/// One row per event. docs/formats.md describes the columns.
void writeEventsCsv(std::ostream& out, const Run& run);

}  // namespace antstick
