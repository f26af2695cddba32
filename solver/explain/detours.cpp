#include "solver/explain/detours.hpp"

#include <algorithm>

#include "solver/model/limits.hpp"
#include "solver/paths/shortest_routes.hpp"

namespace antstick {

std::vector<std::optional<Distance>> detoursOf(const History& history, int threads, Watch& watch) {
  const Map& map = history.map();
  const Graph graph(map, [&] { watch.check(); });
  // A check that ended early has not seen every move.
  const bool allSeen =
      history.eventCount(EventKind::Violation) < limits::kViolations && !history.run().details().motion;
  const auto leavesTheMap = [&](EventId id) {
    return history.event(id).verdict == Verdict::Jump || history.event(id).verdict == Verdict::Blocked;
  };
  std::vector<AgentId> measured;
  std::vector<Node> starts;
  std::vector<Node> ends;
  for (AgentId agent = 0; agent < history.agentCount() && allSeen; ++agent) {
    if (std::ranges::any_of(history.eventsOf(agent), leavesTheMap)) continue;
    measured.push_back(agent);
    starts.push_back(graph.nodeAt(history.cellOf(agent, 0)));
    ends.push_back(graph.nodeAt(history.run().plan.paths[agent].back()));
  }
  const std::vector<Distance> shortest = shortestDistances(graph, starts, ends, threads, watch);

  std::vector<std::optional<Distance>> detours(history.agentCount());
  for (std::size_t index = 0; index < measured.size(); ++index) {
    const Path& path = history.run().plan.paths[measured[index]];
    Distance walked = 0;
    for (std::size_t step = 1; step < path.size(); ++step)
      walked += path[step - 1] == path[step] ? 0 : map.moveWeight(path[step - 1], path[step]);
    detours[measured[index]] = walked - shortest[index];
  }
  return detours;
}

}  // namespace antstick
