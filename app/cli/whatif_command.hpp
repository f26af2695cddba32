#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/cli/exit_code.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/plan_output.hpp"

namespace antstick::app {

struct WhatIfCommand {
  RunArguments input;
  /// As text, since only the map knows its names.
  std::vector<std::string> changes;
  std::vector<EventId> flips;
  std::optional<double> delays;
  std::optional<int> trials;
  std::uint64_t seed = 0;
  int threads = 0;
  /// Files to write, where not empty.
  PlanOutput plan;
  std::string session;
  bool json = false;

  ExitCode run() const;
};

}  // namespace antstick::app
