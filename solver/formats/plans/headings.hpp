#pragma once

#include "solver/formats/plans/plan_file.hpp"

namespace antstick {

/// Takes headings that a file writes as 0 to 3, or in degrees. If they are neither, they are dropped with a
/// warning.
void takeNumberedHeadings(PlanFile& file, const std::vector<std::vector<int>>& numbers);

/// Takes a table's column of letters, words or such numbers. An agent keeps its heading where none is given.
/// If it is anything else, a warning says so, and the result is false.
bool takeHeadings(PlanFile& file, const Quantity& column);

/// Settles numbered headings by the moves, once the cells are in place, and warns of moves that go against
/// any heading.
void settleHeadings(PlanFile& file);

}  // namespace antstick
