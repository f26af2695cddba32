#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "solver/experiment/outside/user_solver.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/planners/solve.hpp"

namespace antstick {

/// One scenario to solve in a sweep.
struct SweepJob {
  std::filesystem::path scenario;
  /// Its map, or the folder of that. If empty, the usual places around the scenario.
  std::filesystem::path maps;
  Setup setup;
  Options options;
  /// A row names its command, but `jobOf` never takes it from there.
  std::optional<UserSolver> solver;
};

/// In the column `method`.
inline constexpr std::string_view kUserMethod = "my_solver";

/// The result of one job, as text by column. docs/benchmarking.md lists the columns.
using SweepRow = std::map<std::string, std::string, std::less<>>;

/// A scenario that cannot be read or solved gives a row that says why.
SweepRow runSweepJob(const SweepJob& job, const std::stop_token& stop);

bool isRowOf(const SweepRow& row, const SweepJob& job);
/// The job that would give this row again, as far as its columns tell.
SweepJob jobOf(const SweepRow& row);

std::string_view cellOf(const SweepRow& row, std::string_view column);

}  // namespace antstick
