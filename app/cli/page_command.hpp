#pragma once

#include "app/cli/exit_code.hpp"
#include "app/cli/judging.hpp"

namespace antstick::app {

struct PageCommand {
  RunArguments input;
  std::string out;
  /// A session whose run is to be B.
  std::string rival;
  StepRange steps{0, kNever};

  ExitCode run() const;
};

}  // namespace antstick::app
