#include "solver/planners/assign/reach.hpp"

#include <atomic>

#include "solver/control/parallel.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/random.hpp"
#include "solver/model/words.hpp"

namespace antstick {

Reach::Reach(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals, int threads,
             Watch& watch)
    : graph_(graph),
      starts_(starts),
      threads_(threads),
      watch_(watch),
      tiles_(graph, [&] { watch.check(); }),
      goalBits_(tiles_.count()),
      goalAt_(graph.nodeCount(), -1),
      lists_(starts.size()),
      radius_(starts.size(), -1) {
  for (int goal = 0; goal < countOf(goals); ++goal) {
    goalAt_[goals[goal]] = goal;
    const Spot spot = tiles_.spotOf(goals[goal]);
    goalBits_[tileOf(spot)] |= bitOf(spot);
  }
}

Distance Reach::collect(Search& search, Node start, Extent extent, std::vector<Pair>& found) const {
  Distance covered = kUnreached;
  int visited = 0;
  search.explore(start, [&](Node node, Distance distance) {
    if (extent.endsBefore(distance, 1.0 * visited / graph_.nodeCount())) {
      covered = distance - 1;
      return false;
    }
    if (goalAt_[node] >= 0) found.push_back({distance, goalAt_[node]});
    ++visited;
    return true;
  });
  return covered;
}

Distance Reach::collect(TileSearch& search, Node start, Extent extent, std::vector<Pair>& found) const {
  Distance covered = kUnreached;
  search.explore(
      start,
      [&](Distance distance) {
        if (extent.endsBefore(distance, search.coverage())) covered = distance - 1;
        return covered == kUnreached;
      },
      [&](Tile tile, Bits bits, Distance distance) {
        forEachSpot(tile, bits & goalBits_[tile],
                    [&](Spot spot) { found.push_back({distance, goalAt_[tiles_.nodeAt(spot)]}); });
      });
  return covered;
}

bool Reach::extend(std::vector<AgentId> agents, Distance radius) {
  std::erase_if(agents, [&](AgentId agent) { return radius_[agent] >= radius; });
  // A search that has covered much of the map goes on to the end, rather than be repeated for a larger
  // radius.
  const bool allPairsFit = Total{size()} * size() <= limits::kPairs / 16;
  const Extent extent{radius, allPairsFit ? 1.0 / 3 : 1.0};
  std::atomic<Total> added = 0;
  const auto searchFrom = [&](std::span<const AgentId> batch) {
    const auto searchWith = [&](auto makeSearch) {
      forEachInParallel(countOf(batch), threads_, [&] {
        return [&, search = makeSearch(), found = std::vector<Pair>()](int index) mutable {
          watch_.report(index, countOf(batch));
          const AgentId agent = batch[index];
          found.clear();
          radius_[agent] = collect(search, starts_[agent], extent, found);
          added += countOf(found) - countOf(lists_[agent]);
          lists_[agent] = found;
        };
      });
    };
    if (graph_.isWeighted() || !graph_.isGrid()) {
      searchWith([&] { return Search(graph_); });
    } else {
      searchWith([&] { return TileSearch(tiles_); });
    }
  };

  // Where the lists could pass the limit, a random sample goes first and tells whether they will.
  constexpr int kSample = 64;
  std::size_t sampled = 0;
  if (countOf(agents) > kSample && pairs_ + Total{countOf(agents)} * size() > limits::kPairs) {
    Random(0).shuffle(agents);
    sampled = kSample;
    searchFrom(std::span(agents).first(sampled));
    if (pairs_ + added * countOf(agents) / kSample > limits::kPairs) {
      throw Error("the least makespan needs more than " + grouped(limits::kPairs) +
                  " pairs of a start and a goal here, which is the limit. Take fewer agents, or the "
                  "assignment 'sum'");
    }
  }
  if (agents.size() > sampled) searchFrom(std::span(agents).subspan(sampled));
  pairs_ += added;
  return !agents.empty();
}

}  // namespace antstick
