#pragma once

#include "app/cli/exit_code.hpp"
#include "app/cli/judging.hpp"
#include "solver/study/advice.hpp"

namespace antstick::app {

struct AdviseCommand {
  std::string session;
  std::optional<int> index;
  Consultation consultation;
  bool json = false;

  ExitCode run() const;
};

}  // namespace antstick::app
