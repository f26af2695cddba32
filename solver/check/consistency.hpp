#pragma once

#include <functional>

#include "solver/model/run.hpp"

namespace antstick {

/// Throws `Error` unless a run that came from outside is safe to replay: its plan is valid, and its routes
/// and events speak of agents, cells and steps that exist. `atEachStep` may throw to end the check early.
void requireConsistent(const Run& run, const std::function<void(Step)>& atEachStep = {});

/// The same for another solver's plan, which may break the rules, before it is judged.
void requireConsistentImport(const Run& run);

/// Throws `Error` unless the change names agents and cells that the instance has.
void requireFitting(const Change& change, const Instance& instance);

}  // namespace antstick
