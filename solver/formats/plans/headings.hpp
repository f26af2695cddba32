#pragma once

#include "solver/formats/plans/plan_file.hpp"

namespace antstick {

/// Takes headings that a file writes as 0 to 3, or in degrees. If they are neither, they are dropped with a
/// warning.
void takeNumberedHeadings(PlanFile& file, const std::vector<std::vector<int>>& numbers);

/// Settles numbered headings by the moves, once the cells are in place, and warns of moves that go against
/// any heading.
void settleHeadings(PlanFile& file);

}  // namespace antstick
