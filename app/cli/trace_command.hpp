#pragma once

#include <CLI/CLI.hpp>

#include "app/cli/exit_code.hpp"
#include "solver/sources/trace_source.hpp"

namespace antstick::app {

/// Holds each frame of the user's trace to what it states.
class TraceCommand {
 public:
  CLI::App* addTo(CLI::App& app);
  ExitCode run();

 private:
  std::string map_;
  std::string trace_;
  std::string scenario_;
  MapReading mapReading_;
  TraceFile file_;
  bool json_ = false;
};

}  // namespace antstick::app
