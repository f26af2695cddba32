#include "tests/support/drawn.hpp"

#include "solver/check/verdict.hpp"
#include "solver/experiment/generate/picture.hpp"
#include "solver/experiment/generate/placement.hpp"
#include "solver/experiment/generate/terrain.hpp"

namespace antstick::test {

Instance drawn(const std::vector<std::string>& rows, Connectivity connectivity) {
  Instance instance = instanceFromPicture(rows);
  instance.connectivity = connectivity;
  instance.mapName = "drawn.map";
  instance.scenarioName = "drawn.scen";
  return instance;
}

std::shared_ptr<const Run> solved(const Instance& instance, const Options& options) {
  const Outcome outcome = solve(instance, options);
  if (!outcome.run) throw std::runtime_error("no plan: " + outcome.reason);
  return outcome.run;
}

std::shared_ptr<const Run> asImported(const Instance& instance, Plan plan) {
  auto run = std::make_shared<Run>(Run{.instance = instance, .plan = std::move(plan), .imported = Import()});
  judgeImported(*run, [](Step) {});
  return run;
}

Instance generated(int width, int height, int agents, std::uint64_t seed) {
  Random random(seed);
  return placeAgents(std::make_shared<Grid>(generateMap(Terrain::Rooms, width, height, random)), agents,
                     Placement::Scattered, random);
}

}  // namespace antstick::test
