#include "solver/planners/fleet/handover.hpp"

namespace antstick {

std::vector<std::pair<AgentId, AgentId>> findHandovers(const Window& window, const RightOfWay& rightOfWay,
                                                       Step steps) {
  struct Meeting {
    int gain;
    AgentId agent;
    AgentId other;
  };
  std::vector<Meeting> meetings;
  const auto isFree = [&](AgentId agent) {
    return window[agent].aim.count > 0 && window[agent].pinned == 0 && rightOfWay.refugeOf(agent) == kNoNode;
  };
  // How much nearer a task comes to its errand, and what the turn costs the one that takes it.
  const auto pass = [&](AgentId giver, AgentId taker) {
    const GoalTable& table = *window[giver].aim.tables[0];
    return std::pair(table.leastAt(window.nodeOf(giver)) - table.leastAt(window.nodeOf(taker)),
                     table.priceOf(window[giver].walk[0]) - table.priceOf(window[taker].walk[0]));
  };
  for (AgentId agent = 0; agent < window.agentCount(); ++agent) {
    for (const Node next : window.floor().graph().adjacent(window.nodeOf(agent))) {
      const AgentId other = window.occupant(next, 0);
      if (other <= agent || !isFree(agent) || !isFree(other)) continue;
      const auto [nearer, sooner] = pass(agent, other);
      const auto [otherNearer, otherSooner] = pass(other, agent);
      if (nearer <= 0 || otherNearer <= 0) continue;
      // Two that have blocked each other for a while may do so for as long again. Standing builds up a queue,
      // whose loss grows with the square of the time.
      const int spared = 2 * std::min(rightOfWay.stallOf(agent), rightOfWay.stallOf(other));
      const int gain = sooner + otherSooner + (spared - 2 * steps * (steps + 1)) * kStepPrice;
      if (gain > 0) meetings.push_back({gain, agent, other});
    }
  }
  std::ranges::stable_sort(meetings, std::greater(), &Meeting::gain);
  std::vector<bool> isTaken(window.agentCount());
  std::vector<std::pair<AgentId, AgentId>> pairs;
  for (const auto& [gain, agent, other] : meetings) {
    if (isTaken[agent] || isTaken[other]) continue;
    isTaken[agent] = isTaken[other] = true;
    pairs.emplace_back(agent, other);
  }
  return pairs;
}

}  // namespace antstick
