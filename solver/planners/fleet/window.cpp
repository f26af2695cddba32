#include "solver/planners/fleet/window.hpp"

#include "solver/paths/one_ways.hpp"

namespace antstick {

Window::Window(const Floor& floor, std::span<const Pose> poses, int length)
    : floor_(floor), length_(length), agents_(poses.size()), occupants_(floor.graph().nodeCount()) {
  for (Occupants& node : occupants_) node.at.fill(kNoAgent);
  for (AgentId agent = 0; agent < agentCount(); ++agent) {
    agents_[agent].walk.fill(poses[agent]);
    lay(agent);
  }
  reopen();
}

void Window::reopen() {
  const Graph& graph = floor_.graph();
  parts_ = hasNoWayBack(graph) ? strongParts(graph) : std::vector<int>();
  for (AgentId agent = 0; agent < agentCount(); ++agent) {
    for (int time = 0; time < length_; ++time) {
      const Node next = nodeOf(agent, time + 1);
      if (next != nodeOf(agent, time) && std::ranges::count(graph.neighbours(nodeOf(agent, time)), next) == 0)
        halt(agent);
    }
  }
}

void Window::lengthen() {
  ++length_;
  for (AgentId id = 0; id < agentCount(); ++id) {
    agents_[id].walk[length_] = agents_[id].walk[length_ - 1];
    occupants_[nodeOf(id, length_)].at[(length_ + now_) & kLongest] = id;
  }
}

void Window::shorten() {
  for (AgentId id = 0; id < agentCount(); ++id)
    occupants_[nodeOf(id, length_)].at[(length_ + now_) & kLongest] = kNoAgent;
  --length_;
}

void Window::halt(AgentId agent) {
  lift(agent);
  agents_[agent].walk.fill(agents_[agent].walk[0]);
  for (std::vector<AgentId> lifted{agent}; !lifted.empty();) {
    const AgentId stopping = lifted.back();
    lifted.pop_back();
    // It goes as far as it can. Those that would come there later have to stop too.
    int last = 0;
    while (stopping != agent && last < length_ && occupant(nodeOf(stopping, last + 1), last + 1) == kNoAgent)
      ++last;
    Walk& walk = agents_[stopping].walk;
    for (int time = last + 1; time <= length_; ++time) {
      walk[time] = walk[last];
      if (const AgentId other = occupant(nodeOf(stopping, time), time); other != kNoAgent) {
        lift(other);
        lifted.push_back(other);
      }
    }
    lay(stopping);
  }
}

void Window::advance() {
  for (AgentId id = 0; id < agentCount(); ++id) {
    Agent& agent = agents_[id];
    occupants_[nodeOf(id)].at[now_] = kNoAgent;
    std::ranges::copy(std::span(agent.walk).subspan(1), agent.walk.begin());
    agent.pinned = std::max(0, agent.pinned - 1);
  }
  now_ = (now_ + 1) & kLongest;
  --length_;
  lengthen();
}

void Window::reckon(AgentId id) {
  Agent& agent = agents_[id];
  Headway headway = headwayOf(agent);
  agent.loss = 0;
  for (int time = agent.pinned; time < length_; ++time) {
    const Pose next = agent.walk[time + 1];
    int price = kStepPrice;
    floor_.forEachMove(agent.walk[time], [&](Pose to, int its) { price = to == next ? its : price; });
    agent.loss += lossOf(agent.aim, headway, agent.walk[time], next, price, time);
  }
}

}  // namespace antstick
