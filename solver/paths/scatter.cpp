#include "solver/paths/scatter.hpp"

#include <utility>

#include "solver/model/graph.hpp"

namespace antstick {

void scatter(Instance& instance, int pairs, Random& random) {
  constexpr int kRounds = 3;
  constexpr Total kEffort = 30'000'000;
  const Map map = instance.map();
  const Graph graph(map);
  std::vector<bool> taken(graph.nodeCount());
  for (const Node goal : graph.nodesAt(instance.goals)) taken[goal] = true;
  std::vector<Cell> starts = map.freePlaces();
  const std::set<Cell> former(instance.starts.begin(), instance.starts.end());
  std::erase_if(starts, [&](Cell cell) {
    return !map.isStop(cell) || former.contains(cell) || taken[graph.nodeAt(cell)];
  });
  random.shuffle(starts);
  starts.resize(std::min(pairs, countOf(starts)));

  std::vector<Node> walkers = graph.nodesAt(starts);
  for (const Node walker : walkers) taken[walker] = true;
  const Total mostSeen = std::max<Total>(64, kEffort / kRounds / std::max(1, countOf(walkers)));
  std::vector<int> seenBy(graph.nodeCount(), -1);
  std::vector<Node> reached;
  for (int walk = 0; walk < kRounds * countOf(walkers); ++walk) {
    Node& walker = walkers[walk % countOf(walkers)];
    reached.assign(1, walker);
    for (int head = 0; head < countOf(reached) && countOf(reached) < mostSeen; ++head) {
      for (const Node next : graph.neighbours(reached[head])) {
        if (!taken[next] && std::exchange(seenBy[next], walk) != walk) reached.push_back(next);
      }
    }
    std::erase_if(reached, [&](Node node) { return !map.isStop(graph.cellOf(node)); });
    taken[walker] = false;
    walker = reached[reached.size() == 1 ? 0 : random.between(1, countOf(reached) - 1)];
    taken[walker] = true;
  }
  instance.starts.insert(instance.starts.end(), starts.begin(), starts.end());
  for (const Node walker : walkers) instance.goals.push_back(graph.cellOf(walker));
}

}  // namespace antstick
