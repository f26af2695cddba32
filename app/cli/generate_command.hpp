#pragma once

#include <optional>
#include <string>

#include "app/cli/exit_code.hpp"
#include "solver/experiment/generate/placement.hpp"
#include "solver/experiment/generate/terrain.hpp"

namespace antstick::app {

struct GenerateCommand {
  Terrain terrain = Terrain::Empty;
  std::string stem;
  int width = 64;
  int height = 64;
  /// Of a roadmap, in place of the two.
  std::optional<int> vertices;
  int agents = 100;
  Placement placement = Placement::Scattered;
  std::uint64_t seed = 0;

  ExitCode run() const;
};

}  // namespace antstick::app
