#pragma once

#include "app/cli/exit_code.hpp"
#include "app/cli/judging.hpp"

namespace antstick::app {

struct ExplainCommand {
  RunArguments input;
  bool json = false;

  ExitCode run() const;
};

}  // namespace antstick::app
