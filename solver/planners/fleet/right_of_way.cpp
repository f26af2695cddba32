#include "solver/planners/fleet/right_of_way.hpp"

#include <cmath>
#include <set>

#include "solver/planners/fleet/gates.hpp"

namespace antstick {

namespace {

/// The weight of one that is on its way out or in a hurry, of one that has stalled, and of one that steps
/// aside.
constexpr int kFirstWeight = 4 * Window::kUsualWeight;
constexpr int kStalledWeight = 8 * Window::kUsualWeight;
constexpr int kAsideWeight = 32 * Window::kUsualWeight;
constexpr int kIdleWeight = 4;
/// The steps for which one that has stalled goes first.
constexpr Step kSpell = 16;
/// A fleet that loses this share of its time is a crowd.
constexpr double kCrowded = 0.15;

/// The nodes on an agent's best way to its errand, its own first.
std::vector<Node> routeOf(const Window& window, AgentId agent) {
  const GoalTable& table = *window[agent].aim.tables[0];
  std::vector<Node> route{window.nodeOf(agent)};
  for (Pose pose = window[agent].walk[0]; table.priceOf(pose) > 0;) {
    pose = table.nextFrom(window.floor(), pose);
    if (window.floor().nodeOf(pose) != route.back()) route.push_back(window.floor().nodeOf(pose));
  }
  return route;
}

/// A route, and the aisle behind its start up to the next fork. To send another agent there would only shove
/// the route's own agent back, and the two would not have passed each other.
std::set<Node> withAisleBehind(const Graph& graph, const std::vector<Node>& route) {
  std::set<Node> nodes(route.begin(), route.end());
  for (Node node = route.front(); graph.exitCount(node) == 2;) {
    const std::span<const Node> exits = graph.neighbours(node);
    const auto behind = std::ranges::find_if(exits, [&](Node next) { return !nodes.contains(next); });
    if (behind == exits.end()) break;
    node = *behind;
    nodes.insert(node);
  }
  return nodes;
}

}  // namespace

RightOfWay::RightOfWay(Window& window, std::uint64_t seed)
    : window_(window),
      random_(~seed),
      agents_(window.agentCount()),
      room_(roomFor(window.agentCount(), window.floor().graph())) {
  reopen();
}

void RightOfWay::reopen() { gates_ = findGates(window_.floor().graph()); }

/// If those that want in came first, they would fill all the room behind a gate, and none could move.
bool RightOfWay::isOnItsWayOut(AgentId agent) const {
  const auto [inside, outside] = gates_[window_.nodeOf(agent)];
  const GoalTable& table = *window_[agent].aim.tables[0];
  return inside != kNoNode && table.leastAt(outside) < table.leastAt(inside);
}

void RightOfWay::weigh(std::span<const Claim> claims, double crowding) {
  std::vector<std::pair<Total, AgentId>> ranking;
  for (AgentId agent = 0; agent < window_.agentCount(); ++agent) {
    Standing& standing = agents_[agent];
    window_[agent].weight = standing.refuge != kNoNode ? kAsideWeight : kIdleWeight;
    if (window_[agent].aim.count == 0 || standing.refuge != kNoNode) continue;
    const int price = Window::headwayOf(window_[agent]).price;
    standing.stall = price < standing.nearest ? 0 : standing.stall + (window_[agent].pinned > 0 ? 0 : 1);
    standing.nearest = std::min(standing.nearest, price);
    ranking.emplace_back(
        price + kStepPrice * (Total{claims[agent].rest} - static_cast<int>(standing.stall * room_ / 4)),
        agent);
  }
  // In a crowd not all can get on. Those that are nearly done then go first, which ends the most tasks.
  // Stalling counts as coming nearer, so that none is left behind for ever.
  std::ranges::sort(ranking);
  const double steepness = 5 * crowding;
  for (int rank = 0; rank < countOf(ranking); ++rank) {
    const AgentId agent = ranking[rank].second;
    const double share = (steepness + 1) * std::pow(1 - (rank + 0.5) / countOf(ranking), steepness);
    window_[agent].weight = std::max({1, static_cast<int>(Window::kUsualWeight * share),
                                      claims[agent].isPressing || isOnItsWayOut(agent) ? kFirstWeight : 0,
                                      agents_[agent].spell > 0 ? kStalledWeight : 0});
  }
}

void RightOfWay::breakJams(double crowding) {
  constexpr Step kLongStall = 12;
  int spells = 1 + window_.agentCount() / 100;
  std::vector<AgentId> candidates;
  for (AgentId agent = 0; agent < window_.agentCount(); ++agent) {
    Standing& standing = agents_[agent];
    standing.spell = standing.refuge == window_.nodeOf(agent) ? 0 : std::max(0, standing.spell - 1);
    if (standing.refuge != kNoNode) {
      if (standing.spell == 0) standing.refuge = kNoNode;
    } else if (standing.spell > 0) {
      --spells;
    } else if (window_[agent].aim.count > 0) {
      candidates.push_back(agent);
    }
  }
  random_.shuffle(candidates);
  for (const AgentId agent : candidates) {
    const Node goal = window_[agent].aim.goals[0];
    const AgentId there = window_.occupant(goal, 0);
    // An idle agent has no reason of its own to leave a dead end.
    const bool isParkedOn = gates_[goal].first == goal && there != kNoAgent &&
                            window_[there].aim.count == 0 && refugeOf(there) == kNoNode;
    if (isParkedOn || (spells > 0 && agents_[agent].stall * room_ * room_ > kLongStall &&
                       agents_[agent].refuge == kNoNode &&
                       random_.below(4 * Window::kUsualWeight) < window_[agent].weight)) {
      --spells;
      clearWayFor(agent, crowding);
    }
  }
}

void RightOfWay::clearWayFor(AgentId agent, double crowding) {
  const std::vector<Node> route = routeOf(window_, agent);
  const auto taken = std::find_if(route.begin() + 1, route.end(),
                                  [&](Node node) { return window_.occupant(node, 0) != kNoAgent; });
  agents_[agent].spell = kSpell;
  if (taken == route.end()) return;
  const AgentId other = window_.occupant(*taken, 0);
  Standing& blocker = agents_[other];
  // In a crowd there is no room aside.
  if (blocker.refuge != kNoNode ||
      (window_[other].aim.count > 0 && crowding > kCrowded && window_.agentCount() > kFewAgents))
    return;
  const auto [refuge, moves] = findRefuge(*taken, route);
  blocker.refuge = refuge;
  blocker.spell = refuge == kNoNode ? 0 : 3 * moves + 4;
  agents_[agent].spell += blocker.spell;
}

std::pair<Node, int> RightOfWay::findRefuge(Node from, const std::vector<Node>& route) {
  constexpr int kChoices = 6;
  const std::set<Node> inTheWay = withAisleBehind(window_.floor().graph(), route);
  std::set<Node> seen{from};
  std::vector<std::pair<Node, int>> queue{{from, 0}};
  std::pair<Node, int> refuge{kNoNode, 0};
  for (int index = 0, left = 1 + random_.below(kChoices); index < countOf(queue) && left > 0; ++index) {
    const auto [node, moves] = queue[index];
    if (!inTheWay.contains(node)) {
      refuge = queue[index];
      --left;
    }
    for (const Node next : window_.floor().graph().neighbours(node)) {
      if (window_.hasWayBack(node, next) && seen.insert(next).second) queue.emplace_back(next, moves + 1);
    }
  }
  return refuge;
}

}  // namespace antstick
