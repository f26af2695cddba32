#pragma once

#include <vector>

#include "solver/model/random.hpp"
#include "solver/planners/fleet/window.hpp"

namespace antstick {

/// Decides whose loss counts how much, and who has to step aside where agents block each other for long.
class RightOfWay {
 public:
  /// What is known of an agent's task beyond its next errand.
  struct Claim {
    Distance rest = 0;
    bool isPressing = false;
  };

  RightOfWay(Window& window, std::uint64_t seed);

  /// For when other moves are open.
  void reopen();
  /// Where an agent has to go before anything else, if anywhere.
  Node refugeOf(AgentId agent) const { return agents_[agent].refuge; }
  /// For how many steps it has come no nearer to its errand.
  Step stallOf(AgentId agent) const { return agents_[agent].stall; }
  /// It has another errand now.
  void restart(AgentId agent) { agents_[agent] = {}; }

  /// Before the fleet took over, it had come no nearer than that price for so long.
  void recall(AgentId agent, int nearest, Step stall) { agents_[agent] = {nearest, stall}; }
  /// The two have exchanged their tasks.
  void exchange(AgentId agent, AgentId other) { std::swap(agents_[agent], agents_[other]); }

  /// Once a step, when the agents have their aims. `crowding` is the share of their time that they lose.
  void weigh(std::span<const Claim> claims, double crowding);
  void breakJams(double crowding);

 private:
  struct Standing {
    /// The least price so far to its errand.
    int nearest = kPriceless;
    Step stall = 0;
    Node refuge = kNoNode;
    /// For so many more steps it goes before others, or heads for its refuge.
    Step spell = 0;
  };

  bool isOnItsWayOut(AgentId agent) const;
  void clearWayFor(AgentId agent, double crowding);
  /// One of the nodes nearest to `from` that are neither on the route nor in the aisle behind it, and the
  /// moves to it.
  std::pair<Node, int> findRefuge(Node from, const std::vector<Node>& route);

  Window& window_;
  Random random_;
  std::vector<Standing> agents_;
  double room_;
  std::vector<NodeMove> gates_;
};

}  // namespace antstick
