#pragma once

#include "solver/experiment/outside/user_solver.hpp"
#include "tests/support/files.hpp"

namespace antstick::test {

enum class Bug : std::uint8_t { ForgetsEdges, ForgetsParked, CrashesOnAWait, CrashesByChance };

/// The manual's example solver with just this bug, as a script in `scratch`.
UserSolver plantedSolver(const Scratch& scratch, Bug bug);
/// A shell script that gets the map, the scenario and the plan as $1, $2 and $3.
UserSolver scriptSolver(const Scratch& scratch, const std::string& script);

}  // namespace antstick::test
