#pragma once

#include <string>

#include "app/cli/exit_code.hpp"
#include "app/cli/plan_output.hpp"
#include "solver/experiment/outside/user_solver.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/model/options.hpp"
#include "solver/sources/source.hpp"

namespace antstick::app {

struct SolveCommand {
  std::string map;
  std::string scenario;
  std::string tasks;
  Setup setup;
  Options options;
  std::optional<UserSolver> solver;
  /// Files to write, where not empty.
  PlanOutput plan;
  std::string events;
  std::string taskLog;
  std::string trace;
  std::string session;
  MapReading mapReading;
  bool json = false;

  ExitCode run() const;
};

/// Reads an instance, and warns of what is doubtful. Without `scenario`, the first file is a map that holds
/// its agents, or a scenario whose map lies near it. A file of tasks can stand in for `scenario` too.
SolveSource solveSource(const std::string& first, const std::string& scenario, MapReading mapReading,
                        const Setup& setup, std::uint64_t seed, const std::string& tasks = {});

}  // namespace antstick::app
