#pragma once

#include <ostream>

#include "solver/model/run.hpp"

namespace antstick {

/// Writes the plan in the result.txt layout of LaCAM and PIBT, which other viewers open.
void writeResult(std::ostream& out, const Run& run);

/// Writes the plan as CSV, with a row for each agent and step.
void writePlanTable(std::ostream& out, const Plan& plan);

}  // namespace antstick
