#include "solver/formats/instances/own_agents.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/scatter.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// Each agent has the furthest station that it can reach and that is still free. The other stations follow.
void addMarkedAgents(Instance& instance) {
  const Roadmap& roadmap = *instance.grid->roadmap();
  std::set<Cell> stations;
  for (int vertex = 0; vertex < roadmap.vertexCount(); ++vertex) {
    const Network::Role role = roadmap.network().vertices[vertex].role;
    if (role == Network::Role::Start) instance.starts.push_back(Roadmap::cellOf(vertex));
    if (role == Network::Role::Station) stations.insert(Roadmap::cellOf(vertex));
  }
  if (instance.starts.empty()) return;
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
  if (reading.scatter) {
    Random random(reading.seed);
    scatter(instance, *reading.scatter, random);
    if (instance.agentCount() < *reading.scatter)
      throw Error(map.name, "cannot scatter " + counted(*reading.scatter, "agent") + ": there is room for " +
                                grouped(instance.agentCount()));
  } else if (instance.map().isRoadmap()) {
    addMarkedAgents(instance);
  }
  if (instance.starts.empty()) return std::nullopt;
  Scenario scenario = scenarioOf(instance);
  scenario.offersGoals = true;
  return scenario;
}

}  // namespace antstick
