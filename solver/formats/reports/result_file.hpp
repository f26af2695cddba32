#pragma once

#include <ostream>

#include "solver/model/run.hpp"

namespace antstick {

/// Writes the plan in the result.txt layout of LaCAM and PIBT, which other viewers open.
/// That has no names, so for a roadmap it writes the table.
void writeResult(std::ostream& out, const Run& run);

/// Writes the plan as CSV, with a row for each agent and step.
void writePlanTable(std::ostream& out, const Run& run);

}  // namespace antstick
