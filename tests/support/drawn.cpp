#include "tests/support/drawn.hpp"

#include <map>

#include "solver/generate/placement.hpp"
#include "solver/generate/terrain.hpp"

namespace antstick::test {

Instance drawn(const std::vector<std::string>& rows, Connectivity connectivity) {
  Grid grid(countOf(rows.front()), countOf(rows));
  std::map<int, Cell> starts;
  std::map<int, Cell> goals;
  for (int index = 0; index < grid.cellCount(); ++index) {
    const Cell cell = grid.cellAt(index);
    const char symbol = rows.at(cell.y).at(cell.x);
    if (symbol == '#') grid.set(cell, kWall);
    if (symbol >= 'a' && symbol <= 'z') starts[symbol - 'a'] = cell;
    if (symbol >= 'A' && symbol <= 'Z') goals[symbol - 'A'] = cell;
    if (symbol >= '0' && symbol <= '9') starts[symbol - '0'] = goals[symbol - '0'] = cell;
  }
  Instance instance{.grid = std::make_shared<Grid>(grid),
                    .connectivity = connectivity,
                    .mapName = "drawn.map",
                    .scenarioName = "drawn.scen"};
  for (const auto& [agent, cell] : starts) instance.starts.push_back(cell);
  for (const auto& [agent, cell] : goals) instance.goals.push_back(cell);
  return instance;
}

std::shared_ptr<const Run> solved(const Instance& instance, const Options& options) {
  const Outcome outcome = solve(instance, options);
  if (!outcome.run) throw std::runtime_error("no plan: " + outcome.reason);
  return outcome.run;
}

Instance generated(int width, int height, int agents, std::uint64_t seed) {
  Random random(seed);
  return placeAgents(std::make_shared<Grid>(generateMap(Terrain::Rooms, width, height, random)), agents,
                     Placement::Scattered, random);
}

}  // namespace antstick::test
