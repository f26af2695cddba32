#pragma once

#include <CLI/CLI.hpp>

#include "solver/experiment/outside/user_solver.hpp"
#include "solver/formats/instances/setup.hpp"

namespace antstick::app {

/// Adds `--solver` and `--solver-input`, after the command's `--mode`. With a solver, the default mode is
/// labelled MAPF.
void addUserSolverFlags(CLI::App& command, std::optional<UserSolver>& solver, Mode& mode);

CLI::Option* addGap(CLI::App& command, const std::function<void(Step)>& store);

}  // namespace antstick::app
