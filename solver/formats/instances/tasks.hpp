#pragma once

#include "solver/formats/instances/setup.hpp"

namespace antstick {

/// The agents of one scenario under the tasks of another, with cells for their errands. Throws `Error`.
Scenario withTasks(const NamedMap& map, const Scenario& agents, const Scenario& tasks);

/// Agents for a file of tasks alone: those on the map's marked starts, or else `count` scattered ones. Throws
/// `Error` if there are neither.
Scenario ownAgentsFor(const NamedMap& map, const Scenario& tasks, std::optional<int> count);

/// The set-up as a fleet whose agents can carry the heaviest of the scenario's tasks.
Setup fittedToTasks(Setup setup, const Scenario& scenario);

/// Gives a fleet its rules and the scenario's tasks, or a stream if that has none. Throws `Error` for a task
/// that no agent could do anywhere.
void supplyTasks(Instance& instance, const Scenario& scenario, const Setup& setup);

}  // namespace antstick
