#include "app/cli/generate_command.hpp"

#include <iostream>

#include "app/cli/outputs.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {

ExitCode GenerateCommand::run() const {
  Random random(seed);
  const auto grid = std::make_shared<const Grid>(generateMap(terrain, width, height, random));
  const Instance instance = placeAgents(grid, agents, placement, random);
  replaceKeepingBackups({stem + ".map", stem + ".scen"}, [&] {
    saveInstance(instance, pathFromUtf8(stem + ".map"), pathFromUtf8(stem + ".scen"));
  });
  std::cout << "Wrote " << stem << ".map (" << width << " x " << height << ") and " << stem << ".scen ("
            << counted(agents, "agent") << ")\n";
  return ExitCode::Success;
}

}  // namespace antstick::app
