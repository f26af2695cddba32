#include "app/cli/generate_command.hpp"

#include <iostream>

#include "app/cli/outputs.hpp"
#include "solver/experiment/generate/streets.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {

ExitCode GenerateCommand::run() const {
  Random random(seed);
  if (vertices && terrain != Terrain::Roadmap)
    throw Error("--vertices is for a roadmap. A grid takes --width and --height");
  const auto grid = std::make_shared<const Grid>(
      vertices ? generateStreets(*vertices, static_cast<int>(std::ceil(std::sqrt(*vertices))), random)
               : generateMap(terrain, width, height, random));
  const Instance instance = placeAgents(grid, agents, placement, random);
  const std::string map = stem + endingsFor(*grid).first;
  const std::string scenario = stem + endingsFor(*grid).second;
  replaceKeepingBackups({map, scenario},
                        [&] { saveInstance(instance, pathFromUtf8(map), pathFromUtf8(scenario)); });
  std::cout << "Wrote " << map << " ("
            << (instance.map().isRoadmap() ? instance.map().sizeInWords()
                                           : std::to_string(width) + " x " + std::to_string(height))
            << ") and " << scenario << " (" << counted(agents, "agent") << ")\n";
  return ExitCode::Success;
}

}  // namespace antstick::app
