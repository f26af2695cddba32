#include <iostream>

#include "app/cli/commands.hpp"
#include "app/cli/outputs.hpp"
#include "solver/experiment/generate/placement.hpp"
#include "solver/experiment/generate/terrain.hpp"
#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/text/text.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick::app {
namespace {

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

}  // namespace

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

Command addGenerate(CLI::App& app) {
  const auto state = std::make_shared<GenerateCommand>();
  GenerateCommand& generate = *state;
  CLI::App* command = app.add_subcommand("generate", "Make a map and a scenario from a seed");
  addChoice<Terrain>(*command, "terrain", generate.terrain, "The kind of map")->required();
  addText(*command, "--out", "STEM", generate.stem,
          "Write STEM.map and STEM.scen, or STEM.graphml and STEM.agents.csv")
      ->required();
  addWhole(*command, "--width", "N", generate.width, 1, limits::kMapSide, "Columns (default: 64)");
  addWhole(*command, "--height", "N", generate.height, 1, limits::kMapSide, "Rows (default: 64)");
  addWhole(*command, "--vertices", "N", generate.vertices, 1, limits::kPlaces,
           "Of a roadmap (default: the columns times the rows)");
  addWhole(*command, "--agents", "N", generate.agents, 1, limits::kAgents,
           "Rows of the scenario (default: 100)");
  addChoice<Placement>(*command, "--placement", generate.placement,
                       "Where starts and goals lie (default: scattered)");
  addSeed(*command, generate.seed, "The same seed gives the same files");
  return {command, [state] { return state->run(); }};
}

}  // namespace antstick::app
