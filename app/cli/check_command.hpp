#pragma once

#include <string>

#include "app/cli/exit_code.hpp"

namespace antstick::app {

struct CheckCommand {
  std::string session;
  bool json = false;

  ExitCode run() const;
};

}  // namespace antstick::app
