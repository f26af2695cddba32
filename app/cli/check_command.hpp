#pragma once

#include "app/cli/exit_code.hpp"
#include "app/cli/judging.hpp"

namespace antstick::app {

struct CheckCommand {
  RunArguments input;
  bool json = false;
  bool optimum = false;
  /// The session whose exercises count, in the place of the input's own.
  std::string handout;

  ExitCode run() const;
};

}  // namespace antstick::app
