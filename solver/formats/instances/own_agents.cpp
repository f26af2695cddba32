#include "solver/formats/instances/own_agents.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/scatter.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// The starts and the stations that a map marks.
std::pair<std::vector<Cell>, std::vector<Cell>> marksOf(const NamedMap& map) {
  std::pair marks{map.starts, map.stations};
  const Roadmap* roadmap = map.grid->roadmap();
  for (int vertex = 0; roadmap != nullptr && vertex < roadmap->vertexCount(); ++vertex) {
    const Network::Role role = roadmap->network().vertices[vertex].role;
    if (role == Network::Role::Start) marks.first.push_back(Roadmap::cellOf(vertex));
    if (role == Network::Role::Station) marks.second.push_back(Roadmap::cellOf(vertex));
  }
  return marks;
}

/// Each agent has the furthest station that it can reach and that is still free. The other stations follow.
void addFurthestGoals(Instance& instance, std::set<Cell> stations) {
  const Graph graph(instance.map());
  Search search(graph);
  std::set<Cell> others;
  for (const Cell start : instance.starts) {
    Cell& goal = instance.goals.emplace_back(start);
    search.explore(graph.nodeAt(start), [&](Node node, Distance) {
      if (stations.contains(graph.cellOf(node))) others.insert(goal = graph.cellOf(node));
      return true;
    });
    stations.erase(goal);
  }
  std::ranges::set_intersection(stations, others, std::back_inserter(instance.goals));
}

}  // namespace

std::optional<Scenario> agentsFor(const NamedMap& map, const MapReading& reading) {
  Instance instance{.grid = map.grid, .mapName = baseName(map.name), .scenarioName = map.name};
  const auto [starts, stations] = marksOf(map);
  if (reading.scatter) {
    Random random(reading.seed);
    scatter(instance, *reading.scatter, random);
    if (instance.agentCount() < *reading.scatter)
      throw Error(map.name, "cannot scatter " + counted(*reading.scatter, "agent") + ": there is room for " +
                                grouped(instance.agentCount()));
  } else if (!starts.empty()) {
    instance.starts = starts;
    addFurthestGoals(instance, {stations.begin(), stations.end()});
  }
  if (instance.starts.empty()) return std::nullopt;
  Scenario scenario = scenarioOf(instance);
  scenario.offersGoals = true;
  scenario.stations = stations;
  return scenario;
}

}  // namespace antstick
