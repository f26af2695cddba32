#pragma once

#include "solver/import/import_plan.hpp"

/// Where a plan's agents should begin and end, by the scenario if there is one, and else by the plan's own
/// file.
namespace antstick {

/// Throws `Error` if the scenario is too short. Puts the paths in the scenario's order where both name their
/// agents.
void matchAgents(PlanFile& file, const Scenario& scenario);

std::vector<Cell> startsFor(const PlanFile& file, const Scenario* scenario);

/// Empty where the goals are unknown. Some may lie off the map.
std::vector<Cell> goalsFor(const PlanFile& file, const Scenario* scenario, Mode mode);

}  // namespace antstick
