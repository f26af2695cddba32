#pragma once

#include <string>
#include <vector>

#include "app/cli/exit_code.hpp"
#include "solver/experiment/outside/user_solver.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/model/options.hpp"

namespace antstick::app {

struct BenchCommand {
  /// Files, or folders of them.
  std::vector<std::string> scenarios;
  std::string maps;
  std::string csv;
  std::string summary;
  /// Maps to compare with the scenarios' own.
  std::vector<std::string> variants;
  int seeds = 1;
  /// Each scenario is solved with each of these.
  std::vector<int> agentCounts;
  Setup setup;
  Options options;
  std::optional<UserSolver> solver;
  /// Takes every `shards`-th scenario, beginning with number `shard`. Counted from 1, and 0 stands for
  /// `shards`.
  int shard = 1;
  int shards = 1;
  bool resume = false;

  ExitCode run() const;
};

}  // namespace antstick::app
