#include "tests/support/roads.hpp"

#include <rapidcheck.h>

#include "solver/formats/instances/instance_files.hpp"
#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/model/random.hpp"
#include "solver/model/roadmap.hpp"
#include "solver/paths/scatter.hpp"
#include "tests/support/property.hpp"

namespace antstick::test {
namespace {

Instance anyDirectedMap(int mostVertices) {
  Instance instance;
  if (anyOf(0, 3) > 0) {
    instance = {.grid = anyRoadmap(mostVertices), .mapName = "any.graphml"};
  } else {
    instance = anyInstance(mostVertices / 3);
    Grid grid = *instance.grid;
    Random random(anyOf(0, 1'000'000));
    for (const Cell cell : grid.freeCells()) {
      if (random.below(3) == 0) grid.setArrow(cell, static_cast<Heading>(random.below(4)));
    }
    instance = {
        .grid = std::make_shared<Grid>(grid), .connectivity = instance.connectivity, .mapName = "any.map"};
  }
  writeKeptMap(RC_LOG(), *instance.grid);
  return instance;
}

Instance logged(Instance instance) {
  for (AgentId agent = 0; agent < instance.agentCount(); ++agent)
    RC_LOG() << instance.map().nameOf(instance.starts[agent]) << " to "
             << instance.map().nameOf(instance.goals[agent]) << '\n';
  return instance;
}

}  // namespace

Instance roads(const std::string& edges, const std::string& agents, Mode mode) {
  const auto table = [](const char* header, std::string rows) {
    std::ranges::replace(rows, ' ', '\n');
    return header + rows + "\n";
  };
  const Scenario scenario = parseAgents({"roads.agents.csv", table("start,goal\n", agents)});
  return makeInstance(parseNamedMap({"roads.csv", table("from,to,length,one_way\n", edges)}), scenario,
                      {.mode = mode, .agents = countOf(scenario.starts)});
}

std::shared_ptr<const Grid> anyRoadmap(int mostVertices) {
  const int vertices = anyOf(2, mostVertices);
  const int hub = anyOf(-vertices, vertices - 1);
  const int oneWayPercent = anyOf(0, 4) * 25;
  const int edgesPerVertex = anyOf(1, 4);
  Random random(anyOf(0, 1'000'000));
  Network network;
  for (int to = 0; to < vertices; ++to) {
    network.vertices.push_back({"v" + std::to_string(to), {1.0 * random.below(20), 1.0 * random.below(20)}});
    for (int from = 0; from < to; ++from) {
      if (from != hub && to != hub && random.below(vertices) >= edgesPerVertex) continue;
      const int way = random.below(100) < oneWayPercent ? random.between(1, 2) : 0;
      network.join(
          {from, to, random.below(4) == 0 ? random.between(2, 3) : 1.0, static_cast<Network::Way>(way)});
    }
  }
  return std::make_shared<const Grid>(std::make_shared<const Roadmap>(std::move(network)));
}

Instance anyDirectedInstance(int mostVertices, int mostAgents) {
  Instance instance = anyDirectedMap(mostVertices);
  std::vector<Cell> stops = instance.map().freePlaces();
  std::erase_if(stops, [&](Cell place) { return !instance.map().isStop(place); });
  const int agents = anyOf(1, std::min(mostAgents, countOf(stops)));
  Random random(anyOf(0, 1'000'000));
  for (std::vector<Cell>* ends : {&instance.starts, &instance.goals}) {
    random.shuffle(stops);
    ends->assign(stops.begin(), stops.begin() + agents);
  }
  return logged(instance);
}

Instance anySolvableDirectedInstance(int mostVertices) {
  Instance instance = anyDirectedMap(mostVertices);
  Random random(anyOf(0, 1'000'000));
  scatter(instance, anyOf(1, mostVertices), random);
  return logged(instance);
}

}  // namespace antstick::test
