#pragma once

#include "solver/formats/instances/scenario_file.hpp"
#include "solver/formats/plans/plan_file.hpp"

namespace antstick {

/// Gives a plan in continuous time its paths: each agent's nearest place at each step. An agent without a
/// track stays on its start. The scenario must be placed, and have a row for each. Throws `Error` past the
/// limits.
void takeSnapshots(PlanFile& file, const Roadmap& roadmap, const Scenario& scenario);

}  // namespace antstick
