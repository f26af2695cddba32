#include "solver/model/route.hpp"

#include <utility>

namespace antstick {

Distance lengthOf(const Route& route, const Map& map) {
  Distance length = 0;
  for (std::size_t i = 1; i < route.cells.size(); ++i)
    length += map.moveWeight(route.cells[i - 1], route.cells[i]);
  return length;
}

std::vector<Route> routesOf(const Plan& plan) {
  return mapped(plan.paths, [](Path cells) {
    cells.erase(std::ranges::unique(cells).begin(), cells.end());
    return Route{std::move(cells)};
  });
}

void handOver(EventKind kind, Carry& agent, Carry& other, std::span<const Route> routes, Mode mode) {
  std::swap(agent, other);
  if (kind == EventKind::Swap) {
    // Each already stands on the first cell of its new route.
    ++agent.next;
    ++other.next;
  } else if (kind == EventKind::Cuckoo) {
    ++other.next;
    // The newcomer takes over the goal that the parked agent leaves. In CMAPF there is none to hold, so it
    // stops.
    if (rulesOf(mode).holdsGoals()) agent.next = countOf(routes[agent.route].cells) - 1;
  }
}

}  // namespace antstick
