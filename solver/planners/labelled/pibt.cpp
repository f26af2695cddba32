#include "solver/planners/labelled/pibt.hpp"

#include <algorithm>

namespace antstick {

Ranking::Ranking(const Puzzle& puzzle) : puzzle_(puzzle), first_(numbersBelow(puzzle.agentCount())) {
  std::ranges::stable_sort(first_, std::greater(), [&](AgentId agent) { return puzzle.distanceOf(agent); });
}

std::vector<AgentId> Ranking::after(std::span<const AgentId> order, std::span<const Node> lineup) const {
  const auto isHome = [&](AgentId agent) { return lineup[agent] == puzzle_.goals()[agent]; };
  std::vector<AgentId> next;
  next.reserve(order.size());
  std::ranges::remove_copy_if(order, std::back_inserter(next), isHome);
  std::ranges::copy_if(first_, std::back_inserter(next), isHome);
  return next;
}

Pibt::Pibt(const Puzzle& puzzle, Witness witness)
    : puzzle_(puzzle),
      witness_(std::move(witness)),
      occupant_(puzzle.graph().nodeCount(), kNoAgent),
      claimant_(occupant_),
      isDeadEnd_(occupant_.size()) {
  const Graph& graph = puzzle.graph();
  const Graph bothWays = graph.undirected();
  std::size_t degree = 0;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    isDeadEnd_[node] = bothWays.exitCount(node) == 1;
    degree = std::max(degree, graph.neighbours(node).size());
  }
  choices_.resize(puzzle.agentCount() + std::min(degree * puzzle.agentCount(), graph.arcCount()));
}

bool Pibt::step(std::span<const Node> now, std::span<const AgentId> order, std::span<const Fixed> fixed,
                Random& random) {
  now_ = now;
  random_ = &random;
  chosen_ = 0;
  next_.assign(now.size(), kNoNode);
  for (AgentId agent = 0; agent < countOf(now); ++agent) occupant_[now[agent]] = agent;

  const auto obeys = [&](Fixed move) {
    if (obstacleTo(move.agent, move.node) != kNoAgent) return false;
    take(move.agent, move.node);
    return true;
  };
  const auto finds = [&](AgentId agent) { return next_[agent] != kNoNode || choose(agent, kNoAgent); };
  const bool found = std::ranges::all_of(fixed, obeys) && std::ranges::all_of(order, finds);

  for (AgentId agent = 0; agent < countOf(now); ++agent) {
    occupant_[now[agent]] = kNoAgent;
    if (next_[agent] != kNoNode) claimant_[next_[agent]] = kNoAgent;
  }
  return found;
}

bool Pibt::choose(AgentId agent, AgentId pusher) {
  const std::span<Choice> choices = choicesOf(agent, pusher);
  const AgentId follower = witness_ ? kNoAgent : toBeLedOut(agent, choices.front().node);
  if (follower != kNoAgent) std::ranges::reverse(choices);

  for (const auto [node, rank] : choices) {
    if (obstacleTo(agent, node) != kNoAgent) continue;
    if (node == now_[agent]) tellWait(agent, choices.front().node);
    take(agent, node);
    if (const AgentId other = occupant_[node]; other != kNoAgent && next_[other] == kNoNode) {
      tell(EventKind::Push, agent, other, node);
      if (!choose(other, agent)) {
        tell(EventKind::BackOff, agent, other, node);
        continue;
      }
    }
    if (follower != kNoAgent && node == choices.front().node && next_[follower] == kNoNode &&
        mayGo(follower, now_[agent]) && obstacleTo(follower, now_[agent]) == kNoAgent)
      take(follower, now_[agent]);
    return true;
  }
  tellWait(agent, choices.front().node);
  take(agent, now_[agent]);
  return false;
}

bool Pibt::mayGo(AgentId agent, Node to) const {
  const Graph& graph = puzzle_.graph();
  return !graph.isDirected() ||
         (std::ranges::count(graph.neighbours(now_[agent]), to) > 0 && !puzzle_.compassOf(agent).isLost(to));
}

void Pibt::tell(EventKind kind, AgentId agent, AgentId other, Node node) const {
  if (witness_) witness_(kind, agent, other, node);
}

void Pibt::tellWait(AgentId agent, Node best) const {
  if (witness_ && best != now_[agent]) tell(EventKind::Yield, agent, obstacleTo(agent, best), best);
}

/// Its own node and its neighbours, the nearest to its goal first. Chance breaks ties. It never goes where it
/// would have no way to its goal.
std::span<Pibt::Choice> Pibt::choicesOf(AgentId agent, AgentId pusher) {
  const Node here = now_[agent];
  const Compass compass = puzzle_.compassOf(agent);
  Choice* const choices = &choices_[chosen_++];
  choices[0] = {here, 0};
  if (pusher == kNoAgent && here == puzzle_.goals()[agent] && claimant_[here] == kNoAgent)
    return {choices, 1};

  constexpr int kChanceBits = 7;
  constexpr int kSteepest = 1 << 20;
  std::uint64_t bits = random_->next();
  const auto rankOf = [&](Node node) {
    const bool hinders = pusher != kNoAgent && !witness_ && puzzle_.compassOf(pusher).slope(here, node) < 0;
    const auto chance = static_cast<int>(std::exchange(bits, bits >> kChanceBits) % (1U << kChanceBits));
    return (2 * std::min(kSteepest, compass.slope(here, node)) + (hinders ? 1 : 0)) * (1 << kChanceBits) +
           chance;
  };
  choices[0].rank = rankOf(here);
  const bool isFew = puzzle_.graph().neighbours(here).size() <= 64;
  std::size_t count = 1;
  for (const Node node : puzzle_.graph().neighbours(here)) {
    if (node == here || compass.isLost(node)) continue;
    if (count % (64 / kChanceBits) == 0) bits = random_->next();
    const int rank = rankOf(node);
    std::size_t place = count++;
    for (; isFew && place > 0 && choices[place - 1].rank > rank; --place) choices[place] = choices[place - 1];
    choices[place] = {node, rank};
  }
  if (!isFew)
    std::stable_sort(&choices[0], &choices[0] + count,
                     [](const auto& one, const auto& other) { return one.rank < other.rank; });
  chosen_ += count - 1;
  return {choices, count};
}

/// Whose settled move rules this one out.
AgentId Pibt::obstacleTo(AgentId agent, Node node) const {
  const auto moverOn = [&](Node from, Node to) {
    const AgentId other = occupant_[from];
    return other != kNoAgent && other != agent && next_[other] == to ? other : kNoAgent;
  };
  if (claimant_[node] != kNoAgent) return claimant_[node];
  const auto across = puzzle_.graph().across(now_[agent], node);
  if (!across) return moverOn(node, now_[agent]);
  return std::max({moverOn(node, now_[agent]), moverOn(across->first, across->second),
                   moverOn(across->second, across->first)});
}

void Pibt::take(AgentId agent, Node node) {
  next_[agent] = node;
  claimant_[node] = agent;
}

/// The neighbour that this agent must pass, or be passed by, where the corridor ahead has no room for that.
AgentId Pibt::toBeLedOut(AgentId agent, Node best) const {
  const Node here = now_[agent];
  const Graph& graph = puzzle_.graph();
  // On a one-way edge, nobody comes the other way.
  if (best == here || (graph.isDirected() && std::ranges::count(graph.neighbours(best), here) == 0))
    return kNoAgent;
  const AgentId ahead = occupant_[best];
  if (ahead != kNoAgent && next_[ahead] == kNoNode && mustPass(agent, ahead, here, best) &&
      hasRoomBehind(best, here))
    return ahead;
  for (const Node node : puzzle_.graph().neighbours(here)) {
    const AgentId other = occupant_[node];
    if (node != here && node != best && other != kNoAgent && mustPass(other, agent, here, best) &&
        hasRoomBehind(best, here))
      return other;
  }
  return kNoAgent;
}

/// Plays the push through: whether it ends in the corridor, with the two wanting each other's side.
bool Pibt::mustPass(AgentId pusher, AgentId pushed, Node behind, Node ahead) const {
  const Compass compass = puzzle_.compassOf(pusher);
  while (compass.slope(behind, ahead) < 0) {
    const Exits exits = exitsOf(ahead, behind);
    if (exits.count >= 2) return false;
    if (exits.count == 0) break;
    behind = std::exchange(ahead, exits.last);
  }
  return puzzle_.compassOf(pushed).slope(ahead, behind) < 0 &&
         (behind == puzzle_.goals()[pusher] || compass.slope(behind, ahead) < 0);
}

/// Whether going backwards leads to a fork.
bool Pibt::hasRoomBehind(Node ahead, Node behind) const {
  for (const Node origin = ahead; behind != origin;) {
    const Exits exits = exitsOf(behind, ahead);
    if (exits.count != 1) return exits.count > 1;
    ahead = std::exchange(behind, exits.last);
  }
  return false;
}

/// A niche in which an agent has come home is no way on.
Pibt::Exits Pibt::exitsOf(Node node, Node cameFrom) const {
  Exits exits{0, kNoNode};
  for (const Node next : puzzle_.graph().adjacent(node)) {
    if (next == node || next == cameFrom) continue;
    if (isDeadEnd_[next] && occupant_[next] != kNoAgent && puzzle_.goals()[occupant_[next]] == next) continue;
    exits = {exits.count + 1, next};
  }
  return exits;
}

}  // namespace antstick
