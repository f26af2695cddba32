#pragma once

#include "app/cli/exit_code.hpp"
#include "app/cli/judging.hpp"
#include "app/cli/plan_output.hpp"

namespace antstick::app {

struct CheckCommand {
  RunArguments input;
  bool json = false;
  bool optimum = false;
  /// The session whose exercises count, in the place of the input's own.
  std::string handout;
  PlanOutput plan;
  std::string session;

  ExitCode run() const;
};

}  // namespace antstick::app
