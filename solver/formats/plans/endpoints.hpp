#pragma once

#include "solver/formats/plans/import_plan.hpp"

/// Where a plan's agents should begin and end, by the scenario if there is one, and else by the plan's own
/// file.
namespace antstick {

/// Throws `Error` if the scenario is too short. Puts the paths in the scenario's order where both name their
/// agents.
void matchAgents(PlanFile& file, const Scenario& scenario);

/// Sets the agents that have no path on their starts, once the cells are in place. Throws `Error` if those
/// are unknown.
void placePathless(PlanFile& file, const Scenario* scenario);

/// Whether an agent ends on a goal that is not among its potential goals, and that another needs.
bool hasTrespasser(const Plan& plan, const Scenario& scenario);
/// Whether each agent is only ever sent to its goal in the scenario, so that the run is no lifelong one.
bool tasksAreGoals(const PlanFile& file, const Scenario& scenario);
/// Whether the starts and goals that the plan's file lists, if any, are the scenario's.
bool headerAgrees(const PlanFile& file, const Scenario& scenario);

/// Throws `Error` for a row that the plan's agents use and that lies off the map.
void requireRowsOnMap(const Scenario& scenario, int rows, const NamedMap& map);

std::vector<Cell> startsFor(const PlanFile& file, const Scenario* scenario, Mode mode);

/// Empty where the goals are unknown. Some may lie off the map.
std::vector<Cell> goalsFor(const PlanFile& file, const Scenario* scenario, Mode mode);

/// The goals of an anonymous plan of ours that has set spare agents or goals aside. None for any other plan,
/// and unless each part of the map has as many of the scenario's goals filled as it can have.
std::optional<std::vector<Cell>> goalsBesideSpares(const PlanFile& file, const Scenario& scenario,
                                                   const Map& map);

/// Why these goals make no AMAPF instance, if one is there twice.
std::optional<Error> repeatedGoal(const PlanFile& file, const Scenario* scenario,
                                  const std::vector<Cell>& goals, const Map& map);

/// Warnings about starts, goals and tasks that the verdict passes over.
std::vector<std::string> endpointDoubts(const PlanFile& file, const Scenario* scenario, Mode mode);

}  // namespace antstick
