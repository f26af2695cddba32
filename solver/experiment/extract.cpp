#include "solver/experiment/extract.hpp"

#include "solver/model/error.hpp"
#include "solver/model/roadmap_part.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// Where a place lies in the part. A roadmap's keep their numbers until it is tidied.
Cell within(const Map& map, Region region, Cell cell) {
  return map.isRoadmap() ? cell : Cell(cell.x - region.first.x, cell.y - region.first.y);
}

std::shared_ptr<const Grid> cropped(const Map& map, Region region) {
  auto part = map.isRoadmap() ? std::make_shared<Grid>(map.grid())
                              : std::make_shared<Grid>(region.width(), region.height());
  for (int index = 0; index < part->cellCount(); ++index) {
    const Cell cell = part->cellAt(index);
    if (!map.isRoadmap()) {
      part->copy(cell, map.grid(), {cell.x + region.first.x, cell.y + region.first.y});
    } else if (!map.holds(region, cell)) {
      part->set(cell, kWall);
    }
  }
  return part;
}

/// The last cell of an agent's route that it reaches without leaving the region or breaking a rule.
Node exitOf(const History& history, AgentId agent, Step step, Region region, const Graph& graph) {
  Node node = graph.nodeAt(within(history.map(), region, history.cellOf(agent, step)));
  for (const Cell cell : history.ahead(history.carryBefore(agent, step), step)) {
    if (!history.map().holds(region, cell) || !history.map().isFree(cell)) break;
    const Node next = graph.nodeAt(within(history.map(), region, cell));
    if (std::ranges::count(graph.neighbours(node), next) == 0) break;
    node = next;
  }
  return node;
}

}  // namespace

Instance extract(const History& history, Step step, Region region, const std::vector<AgentId>& only) {
  Instance part{.grid = cropped(history.map(), region), .connectivity = history.run().instance.connectivity};
  const Graph graph(part.map());
  std::vector<bool> occupied(graph.nodeCount());
  std::vector<Node> exits;
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    const Cell start = within(history.map(), region, history.cellOf(agent, step));
    if (!part.grid->isFree(start) || occupied[graph.nodeAt(start)] ||
        (!only.empty() && std::ranges::count(only, agent) == 0))
      continue;
    occupied[graph.nodeAt(start)] = true;
    part.starts.push_back(start);
    exits.push_back(exitOf(history, agent, step, region, graph));
  }
  if (part.starts.empty())
    throw Error("there is no agent in " + history.map().nameOf(region) + " at step " + std::to_string(step));

  // Parked agents choose first, so that they stay parked.
  std::vector<AgentId> order = numbersBelow(countOf(part.starts));
  std::ranges::stable_partition(
      order, [&](AgentId agent) { return graph.cellOf(exits[agent]) == part.starts[agent]; });
  std::vector<bool> taken(graph.nodeCount());
  part.goals.resize(order.size());
  std::array searches{Search(graph), Search(graph.undirected())};
  for (const AgentId agent : order) {
    bool found = false;
    const auto take = [&](Node node, Distance) {
      if (taken[node]) return true;
      taken[node] = found = true;
      part.goals[agent] = graph.cellOf(node);
      return false;
    };
    // One-way edges may leave it nothing ahead.
    for (Search& search : searches) {
      if (!found) search.explore(exits[agent], take);
    }
  }
  return tidied(std::move(part));
}

Region regionAround(const History& history, Step step, const std::vector<AgentId>& agents) {
  constexpr double kRoom = 6;
  Position least = history.map().positionOf(history.cellOf(agents.front(), step));
  Position most = least;
  for (const AgentId agent : agents) {
    const Position position = history.map().positionOf(history.cellOf(agent, step));
    least = {std::min(least.x, position.x), std::min(least.y, position.y)};
    most = {std::max(most.x, position.x), std::max(most.y, position.y)};
  }
  return history.map().regionBetween({least.x - kRoom, least.y - kRoom}, {most.x + kRoom, most.y + kRoom});
}

}  // namespace antstick
