#pragma once

#include <cstdint>
#include <functional>

#include "app/solver_flags.hpp"
#include "solver/sources/source.hpp"

namespace antstick::app {

enum class ExitCode : std::uint8_t {
  Success = 0,
  NoValidPlan = 1,
  PlansDiffer = 1,
  NothingFails = 1,
  BadInput = 2
};

/// A subcommand's flags, and what it does once they are parsed. `run` owns what the flags write to.
struct Command {
  const CLI::App* flags;
  std::function<ExitCode()> run;
};

Command addSolve(CLI::App& app);
Command addCheck(CLI::App& app);
Command addExplain(CLI::App& app);
Command addWhatIf(CLI::App& app);
Command addAdvise(CLI::App& app);
Command addPage(CLI::App& app);
Command addDiff(CLI::App& app);
Command addBench(CLI::App& app);
Command addShrink(CLI::App& app);
Command addHunt(CLI::App& app);
Command addTrace(CLI::App& app);
Command addGenerate(CLI::App& app);

/// Reads an instance, and warns of what is doubtful. Without `scenario`, the first file is a map that holds
/// its agents, or a scenario whose map lies near it. A file of tasks can stand in for `scenario` too.
SolveSource solveSource(const std::string& first, const std::string& scenario, MapReading mapReading,
                        const Setup& setup, std::uint64_t seed, const std::string& tasks = {});

}  // namespace antstick::app
