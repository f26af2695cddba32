#pragma once

#include "solver/formats/plans/import_plan.hpp"

/// Where a plan's agents should begin and end, by the scenario if there is one, and else by the plan's own
/// file.
namespace antstick {

/// Throws `Error` if the scenario is too short. Puts the paths in the scenario's order where both name their
/// agents.
void matchAgents(PlanFile& file, const Scenario& scenario);

/// Throws `Error` for a row that the plan's agents use and that lies off the map.
void requireRowsOnMap(const Scenario& scenario, int rows, const NamedMap& map);

std::vector<Cell> startsFor(const PlanFile& file, const Scenario* scenario, Mode mode);

/// Empty where the goals are unknown. Some may lie off the map.
std::vector<Cell> goalsFor(const PlanFile& file, const Scenario* scenario, Mode mode);

/// Why these goals make no AMAPF instance, if one is there twice.
std::optional<Error> repeatedGoal(const PlanFile& file, const Scenario* scenario,
                                  const std::vector<Cell>& goals);

/// Warnings about starts, goals and tasks that the verdict passes over.
std::vector<std::string> endpointDoubts(const PlanFile& file, const Scenario* scenario, Mode mode);

}  // namespace antstick
