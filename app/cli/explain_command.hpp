#pragma once

#include "app/cli/exit_code.hpp"
#include "app/cli/judging.hpp"
#include "solver/explain/proof.hpp"

namespace antstick::app {

struct ExplainCommand {
  RunArguments input;
  bool json = false;
  double proofSeconds = Proof::kUsualSeconds;

  ExitCode run() const;
};

}  // namespace antstick::app
