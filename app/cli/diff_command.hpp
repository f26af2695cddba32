#pragma once

#include <optional>
#include <string>

#include "app/cli/exit_code.hpp"
#include "solver/formats/instances/setup.hpp"

namespace antstick::app {

struct DiffCommand {
  struct Operand {
    /// A plan or a session.
    std::string file;
    /// Which of its plans, if it holds many.
    std::optional<int> index;
  };

  Operand a;
  Operand b;
  std::string map;
  std::string scenario;
  MapReading mapReading;
  bool json = false;

  ExitCode run() const;
};

}  // namespace antstick::app
