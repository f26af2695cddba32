#pragma once

#include <string>

#include "app/cli/exit_code.hpp"
#include "solver/formats/instances/setup.hpp"
#include "solver/formats/plans/import_plan.hpp"

namespace antstick::app {

struct CheckCommand {
  /// A map or a YAML instance; or a session, which needs no `plan`.
  std::string first;
  std::string plan;
  std::string scenario;
  Reading reading;
  MapReading mapReading;
  bool json = false;

  ExitCode run() const;
};

}  // namespace antstick::app
