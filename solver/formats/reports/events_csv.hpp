#pragma once

#include <ostream>

#include "solver/model/run.hpp"

namespace antstick {

/// One row per event. docs/formats.md describes the columns.
void writeEventsCsv(std::ostream& out, const Run& run);

/// One row per finished task of a fleet, with the agent that finished it.
void writeTaskLog(std::ostream& out, const Run& run);

}  // namespace antstick
