#pragma once

#include <functional>

#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/json.hpp"

namespace antstick {

/// Where the planner wanted an agent to arrive at a step, or `kNowhere`.
using WantedCell = std::function<Cell(AgentId, Step)>;

/// What a League file says went wrong: its errors, its delays, and the flags and counts that may stand in for
/// them. The paths must be read.
void readLeagueReports(const JsonValue& root, PlanFile& file, const WantedCell& wanted);

/// Turns a League file's tasks, events and schedule into goals that come and go. The paths must be read
/// already.
void readLeagueTasks(const JsonValue& root, PlanFile& file);

}  // namespace antstick
