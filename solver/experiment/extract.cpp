#include "solver/experiment/extract.hpp"

#include "solver/model/error.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

Cell within(Region region, Cell cell) { return {cell.x - region.first.x, cell.y - region.first.y}; }

std::shared_ptr<const Grid> cropped(const Grid& grid, Region region) {
  auto part = std::make_shared<Grid>(region.width(), region.height());
  for (int index = 0; index < part->cellCount(); ++index) {
    const Cell cell = part->cellAt(index);
    part->set(cell, grid.weight({cell.x + region.first.x, cell.y + region.first.y}));
  }
  return part;
}

/// The last cell of an agent's route that it reaches without leaving the region or breaking a rule.
Node exitOf(const History& history, AgentId agent, Step step, Region region, const Graph& graph) {
  Node node = graph.nodeAt(within(region, history.cellOf(agent, step)));
  for (const Cell cell : history.ahead(history.carryBefore(agent, step), step)) {
    if (!region.contains(cell)) break;
    const Node next = graph.nodeAt(within(region, cell));
    if (std::ranges::count(graph.neighbours(node), next) == 0) break;
    node = next;
  }
  return node;
}

}  // namespace

Instance extract(const History& history, Step step, Region region, const std::vector<AgentId>& only) {
  Instance part{.grid = cropped(history.map().grid(), region),
                .connectivity = history.run().instance.connectivity};
  const Graph graph(part.map());
  std::vector<bool> occupied(graph.nodeCount());
  std::vector<Node> exits;
  for (AgentId agent = 0; agent < history.agentCount(); ++agent) {
    const Cell start = within(region, history.cellOf(agent, step));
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
  Search search(graph);
  for (const AgentId agent : order) {
    search.explore(exits[agent], [&](Node node, Distance) {
      if (taken[node]) return true;
      taken[node] = true;
      part.goals[agent] = graph.cellOf(node);
      return false;
    });
  }
  return part;
}

Region regionAround(const History& history, Step step, const std::vector<AgentId>& agents) {
  constexpr int kRoom = 6;
  const auto clamped = [&](int x, int y) {
    return Cell(std::clamp(x, 0, history.map().grid().width() - 1),
                std::clamp(y, 0, history.map().grid().height() - 1));
  };
  const Cell first = history.cellOf(agents.front(), step);
  Region region{first, first};
  for (const AgentId agent : agents) region = region.including(history.cellOf(agent, step));
  return {clamped(region.first.x - kRoom, region.first.y - kRoom),
          clamped(region.last.x + kRoom, region.last.y + kRoom)};
}

}  // namespace antstick
