#include "app/cli/generate_command.hpp"

#include <iostream>

#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {

ExitCode GenerateCommand::run() const {
  Random random(seed);
  const auto grid = std::make_shared<const Grid>(generateMap(terrain, width, height, random));
  saveInstance(placeAgents(grid, agents, placement, random), pathFromUtf8(stem + ".map"),
               pathFromUtf8(stem + ".scen"));
  std::cout << "Wrote " << stem << ".map (" << width << " x " << height << ") and " << stem << ".scen ("
            << counted(agents, "agent") << ")\n";
  return ExitCode::Success;
}

}  // namespace antstick::app
