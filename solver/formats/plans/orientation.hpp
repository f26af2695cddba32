#pragma once

#include "solver/formats/plans/import_plan.hpp"

namespace antstick {

/// The reading that differs in the order of the axes or the sense of "up", if that fits the map and the
/// scenario where `reading` does not. It is only ever named, never chosen.
std::optional<Reading> betterOrientation(const PlanFile& file, const Grid& grid, const Scenario* scenario,
                                         const Reading& reading);

/// Settles the axes and "up" in `reading`, and says why in the file's notes. What is asked for comes first,
/// then what the files state, and then the format's habit. Only starts and goals that fit exactly overrule
/// the usual axes. Where nothing tells what "up" is, the better fit does.
void chooseOrientation(PlanFile& file, const Grid& grid, const Scenario* scenario, Reading& reading);

/// "pairs are read as (x, y)".
std::string describeOrientation(const Reading& reading);

/// Rewrites the file's cells by a settled reading.
void orient(PlanFile& file, const Scenario* scenario, const Reading& reading);

}  // namespace antstick
