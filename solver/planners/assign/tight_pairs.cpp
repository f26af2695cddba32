#include "solver/planners/assign/tight_pairs.hpp"

#include <queue>

#include "solver/paths/search.hpp"

namespace antstick {
namespace {

class TightMatching {
 public:
  TightMatching(const Graph& graph, const std::vector<Distance>& potential, const std::vector<Route>& routes)
      : graph_(graph),
        potential_(potential),
        holder_(graph.nodeCount(), kNoAgent),
        ceiling_(graph.nodeCount(), -kUnreached),
        offeredBy_(routes.size(), kNoAgent),
        budget_(Total{kVisitsPerNode} * graph.nodeCount()) {
    for (const Route& route : routes) {
      holder_[graph.nodeAt(route.cells.back())] = countOf(starts_);
      starts_.push_back(graph.nodeAt(route.cells.front()));
      goals_.push_back(graph.nodeAt(route.cells.back()));
    }
  }

  Node startOf(AgentId agent) const { return starts_[agent]; }
  Node goalOf(AgentId agent) const { return goals_[agent]; }
  Distance lengthOf(AgentId agent) const { return potential_[goals_[agent]] - potential_[starts_[agent]]; }

  /// Finds a ring of agents, `first` among them, who can each take the next one's goal within `limit`.
  bool rematch(AgentId first, Distance limit) {
    // Agents that may climb higher go first, since they see all that the others would see from the same node.
    std::priority_queue<std::pair<Distance, AgentId>> open;
    open.emplace(potential_[starts_[first]], first);
    while (!open.empty() && offeredBy_[first] == kNoAgent && budget_ > 0) {
      const AgentId agent = open.top().second;
      open.pop();
      climb(agent, potential_[starts_[agent]] + limit,
            [&](AgentId holder) { open.emplace(potential_[starts_[holder]], holder); });
    }
    const bool found = offeredBy_[first] != kNoAgent;
    if (found) {
      Node goal = goals_[first];
      AgentId agent = first;
      do {
        agent = holder_[goal] = offeredBy_[agent];
        std::swap(goal, goals_[agent]);
      } while (agent != first);
    }
    for (const Node node : touched_) {
      ceiling_[node] = -kUnreached;
      if (holder_[node] != kNoAgent) offeredBy_[holder_[node]] = kNoAgent;
    }
    touched_.clear();
    return found;
  }

 private:
  static constexpr int kVisitsPerNode = 16;

  /// Follows tight edges from the agent's start up to the potential `ceiling`, and notes the goals on the
  /// way.
  template <class Found>
  void climb(AgentId agent, Distance ceiling, Found found) {
    const auto visit = [&](Node node) {
      if (ceiling_[node] >= ceiling || potential_[node] > ceiling) return;
      ceiling_[node] = ceiling;
      touched_.push_back(node);
    };
    std::size_t next = touched_.size();
    for (visit(starts_[agent]); next < touched_.size(); ++next, --budget_) {
      const Node node = touched_[next];
      if (const AgentId holder = holder_[node]; holder != kNoAgent && offeredBy_[holder] == kNoAgent) {
        offeredBy_[holder] = agent;
        found(holder);
      }
      for (const Node above : graph_.neighbours(node)) {
        if (potential_[above] == potential_[node] + graph_.weight(node, above)) visit(above);
      }
    }
  }

  const Graph& graph_;
  const std::vector<Distance>& potential_;
  std::vector<Node> starts_;
  std::vector<Node> goals_;
  std::vector<AgentId> holder_;
  /// The highest ceiling under which the current search has passed each node.
  std::vector<Distance> ceiling_;
  std::vector<Node> touched_;
  /// For each agent, one that could take its goal.
  std::vector<AgentId> offeredBy_;
  Total budget_;
};

}  // namespace

void shortenLongest(const Graph& graph, const Transport& transport, std::vector<Route>& routes,
                    Watch& watch) {
  if (routes.empty()) return;
  TightMatching matching(graph, transport.potential, routes);
  const auto longest = [&] {
    Distance most = 0;
    for (AgentId agent = 0; agent < countOf(routes); ++agent) most = std::max(most, matching.lengthOf(agent));
    return most;
  };
  // Bold cuts first. After each one that fails, half as bold.
  for (Distance cut = std::max(1, longest() / 8); cut > 0;) {
    const Distance limit = longest() - cut;
    bool succeeded = limit >= 0;
    for (AgentId agent = 0; agent < countOf(routes) && succeeded; ++agent) {
      if (matching.lengthOf(agent) <= limit) continue;
      watch.check();
      succeeded = matching.rematch(agent, limit);
    }
    if (!succeeded) cut /= 2;
  }
  std::optional<Search> search;
  for (AgentId agent = 0; agent < countOf(routes); ++agent) {
    if (graph.nodeAt(routes[agent].cells.back()) == matching.goalOf(agent)) continue;
    watch.check();
    if (!search) search.emplace(graph);
    routes[agent] = search->shortestRoute(matching.startOf(agent), matching.goalOf(agent));
  }
}

}  // namespace antstick
