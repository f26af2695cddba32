#pragma once

#include "solver/formats/plans/import_plan.hpp"

namespace antstick {

/// Settles the order of the axes and the sense of "up", by the `reading` or else by which fits the map and
/// the scenario, and rewrites the file's cells that way. It records the choice in `reading` and in the file's
/// notes.
void orient(PlanFile& file, const Grid& grid, const Scenario* scenario, Reading& reading);

}  // namespace antstick
