#pragma once

#include <array>
#include <vector>

#include "solver/planners/fleet/goal_tables.hpp"

namespace antstick {

/// The places that an agent is to visit next. It has none while it is idle.
struct Aim {
  static constexpr int kMost = 2;

  std::array<Node, kMost> goals{};
  std::array<const GoalTable*, kMost> tables{};
  int count = 0;
};

/// The next few steps of every agent. They never collide, so a fleet can always take the first of them.
class Window {
 public:
  static constexpr int kLongest = 15;
  static constexpr int kUsualWeight = 64;
  /// No move loses much more than a wait, whatever its toll. Otherwise none would back out, and jams would
  /// last.
  static constexpr int kHighestLoss = 11;
  /// The poses from now to the window's end.
  using Walk = std::array<Pose, kLongest + 1>;

  /// How far a walk has come: the goals that it has visited, and the price of the way to the next.
  struct Headway {
    int goals = 0;
    int price = 0;
  };

  /// On a cache line of its own, since threads write to different ones.
  struct alignas(64) Agent {
    Walk walk{};
    Aim aim;
    /// What the walk loses against the best way, and how much that counts.
    int loss = 0;
    int weight = 1;
    /// For so many steps it can neither move nor turn.
    Step pinned = 0;
  };

  /// All stand still.
  Window(const Floor& floor, std::span<const Pose> poses, int length);

  const Floor& floor() const { return floor_; }
  int length() const { return length_; }
  int agentCount() const { return countOf(agents_); }
  Agent& operator[](AgentId agent) { return agents_[agent]; }
  const Agent& operator[](AgentId agent) const { return agents_[agent]; }
  Node nodeOf(AgentId agent, int time = 0) const { return floor_.nodeOf(agents_[agent].walk[time]); }
  AgentId occupant(Node node, int time) const { return occupants_[node].at[(time + now_) & kLongest]; }

  bool hasWayBack(Node from, Node to) const { return parts_.empty() || parts_[from] == parts_[to]; }
  /// For when other moves are open. An agent halts if its walk has one that is closed.
  void reopen();
  /// Looks a step further ahead, or a step less far.
  void lengthen();
  void shorten();

  /// Takes an agent's walk off the floor, and puts it back.
  void lift(AgentId agent) { mark(agent, kNoAgent); }
  void lay(AgentId agent) { mark(agent, agent); }
  /// The agent stands still from now on, and so does any that would run into one that stands.
  void halt(AgentId agent);
  /// A step passes. Each walk ends with a wait.
  void advance();

  static Headway headwayOf(const Agent& agent) {
    return {0, agent.aim.count > 0 ? agent.aim.tables[0]->priceOf(agent.walk[0]) : 0};
  }
  /// What a move loses against the best one. An idle agent would rather stay.
  int lossOf(const Aim& aim, Headway& headway, Pose from, Pose to, int price, int time) const {
    const int loss = lossAtAnyTime(aim, headway, from, to, price);
    // Otherwise a loss that has to come some time could come first again and again, and the agent would never
    // set out.
    return time == 0 && loss > 0 ? loss + 1 : loss;
  }

  /// Works out an agent's loss anew.
  void reckon(AgentId id);

 private:
  struct alignas(64) Occupants {
    std::array<AgentId, kLongest + 1> at;
  };

  int lossAtAnyTime(const Aim& aim, Headway& headway, Pose from, Pose to, int price) const {
    if (headway.goals == aim.count) return from == to ? 0 : 1;
    if (from == to && headway.price != 0) return kStepPrice;
    const int left = aim.tables[headway.goals]->priceOf(to);
    int loss = price + left - std::exchange(headway.price, left);
    if (left == 0 && ++headway.goals < aim.count) {
      headway.price = aim.tables[headway.goals]->priceOf(to);
      loss += headway.price - aim.tables[headway.goals]->leastAt(floor_.nodeOf(to));
    }
    return std::min(loss, kHighestLoss);
  }

  void mark(AgentId agent, AgentId mark) {
    for (int time = 0; time <= length_; ++time)
      occupants_[nodeOf(agent, time)].at[(time + now_) & kLongest] = mark;
  }

  const Floor& floor_;
  int length_;

  std::vector<Agent> agents_;
  /// Per node, a ring of times that begins at `now_`.
  std::vector<Occupants> occupants_;
  int now_ = 0;
  /// Per node, its strong part. Empty if every move can be undone.
  std::vector<int> parts_;
};

}  // namespace antstick
