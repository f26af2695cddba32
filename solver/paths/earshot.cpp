#include "solver/paths/earshot.hpp"

#include <map>
#include <unordered_map>

namespace antstick {
namespace {

class Grouping {
 public:
  explicit Grouping(int agents) : earshot_{numbersBelow(agents)} {}

  AgentId groupOf(AgentId agent) {
    std::vector<AgentId>& above = earshot_.groupOf;
    while (above[agent] != agent) agent = above[agent] = above[above[agent]];
    return agent;
  }

  void link(AgentId one, AgentId other) {
    const auto [low, high] = std::minmax({groupOf(one), groupOf(other)});
    if (low == high) return;
    earshot_.groupOf[high] = low;
    earshot_.links.emplace_back(one, other);
  }

  bool isOneGroup() const { return earshot_.links.size() + 1 >= earshot_.groupOf.size(); }

  Earshot finish() && {
    for (AgentId agent = 0; agent < countOf(earshot_.groupOf); ++agent)
      earshot_.groupOf[agent] = groupOf(agent);
    return std::move(earshot_);
  }

 private:
  Earshot earshot_;
};

/// All agents of one tile hear each other, and only those of the tiles around it may hear them too.
void linkOnGrid(std::span<const Cell> agents, int range, Grouping& grouping) {
  std::map<std::pair<int, int>, std::vector<AgentId>> tiles;
  for (AgentId agent = 0; agent < countOf(agents); ++agent) {
    std::vector<AgentId>& tile = tiles[{agents[agent].x / (range + 1), agents[agent].y / (range + 1)}];
    if (!tile.empty()) grouping.link(tile.back(), agent);
    tile.push_back(agent);
  }
  const auto linkTiles = [&](const std::vector<AgentId>& here, const std::vector<AgentId>& there) {
    for (const AgentId one : here) {
      if (grouping.groupOf(one) == grouping.groupOf(there.front())) return;
      for (const AgentId other : there) {
        if (kingMoves(agents[one], agents[other]) <= range) grouping.link(one, other);
      }
    }
  };
  for (const auto& [tile, here] : tiles) {
    for (const auto& [right, down] : {std::pair(0, 1), {1, -1}, {1, 0}, {1, 1}}) {
      if (const auto next = tiles.find({tile.first + right, tile.second + down}); next != tiles.end())
        linkTiles(here, next->second);
    }
  }
}

/// Waves spread from all agents at once, and two that touch within the range link theirs.
void linkOnRoads(const Map& map, std::span<const Cell> agents, int range, Grouping& grouping) {
  std::unordered_map<int, std::pair<AgentId, int>> nearest;
  std::vector<Cell> queue(agents.begin(), agents.end());
  for (AgentId agent = 0; agent < countOf(agents); ++agent) nearest[map.indexOf(agents[agent])] = {agent, 0};
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const std::pair<AgentId, int> own = nearest[map.indexOf(queue[head])];
    if (2 * own.second >= range || grouping.isOneGroup()) break;
    map.forEachNeighbour(queue[head], [&](Cell place) {
      const auto [entry, isNew] = nearest.try_emplace(map.indexOf(place), own.first, own.second + 1);
      if (isNew) queue.push_back(place);
      if (own.second + 1 + entry->second.second <= range) grouping.link(own.first, entry->second.first);
    });
  }
}

}  // namespace

Earshot earshotOf(const Map& map, std::span<const Cell> agents, int range) {
  Grouping grouping(countOf(agents));
  map.isRoadmap() ? linkOnRoads(map, agents, range, grouping) : linkOnGrid(agents, range, grouping);
  return std::move(grouping).finish();
}

}  // namespace antstick
