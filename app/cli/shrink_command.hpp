#pragma once

#include <CLI/CLI.hpp>

#include "app/cli/exit_code.hpp"
#include "solver/experiment/shrink/hunt.hpp"
#include "solver/formats/instances/setup.hpp"

namespace antstick::app {

/// `shrink` and `hunt`, which differ only in where the first failure comes from.
class ShrinkCommand {
 public:
  CLI::App* addShrink(CLI::App& app);
  CLI::App* addHunt(CLI::App& app);
  ExitCode run() const;

 private:
  void addSharedFlags(CLI::App& command);
  std::optional<SmallCase> find(const Pursuit& pursuit) const;
  /// Empty unless the solver reads a format other than MovingAI's.
  std::string ownFormatPath() const;
  /// Returns the file that holds the case in the solver's own format, if that is another.
  std::string write(const SmallCase& found) const;

  /// Empty for a hunt.
  std::string first_;
  std::string scenario_;
  std::string stem_;
  std::optional<EventId> event_;
  std::optional<int> index_;
  std::optional<UserSolver> solver_;
  MapReading mapReading_;
  Setup setup_;
  Options options_;
  int trials_ = HuntingGround().trials;
  bool json_ = false;
};

}  // namespace antstick::app
