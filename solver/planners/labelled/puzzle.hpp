#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/plan.hpp"

namespace antstick {

/// An agent's node at step 0, 1, 2 and so on. It stays on the last one.
using Walk = std::vector<Node>;
/// Every agent's node at one step.
using Lineup = std::vector<Node>;

/// The distances to one goal, modulo 256. That is enough to compare neighbours, and so to keep count along a
/// walk. One-way edges need them in full.
class Compass {
 public:
  /// The distance of a node that has no way to the goal.
  static constexpr Step kLost = 1 << 28;

  Compass(const std::uint8_t* distances, const Step* whole) : distances_(distances), whole_(whole) {}

  /// By how much a move to a neighbour changes the distance: -1, 0 or 1, and along a one-way edge perhaps
  /// more.
  int slope(Node from, Node to) const {
    return whole_ != nullptr ? whole_[to] - whole_[from]
                             : static_cast<std::int8_t>(distances_[to] - distances_[from]);
  }
  bool isLost(Node node) const { return whole_ != nullptr && whole_[node] == kLost; }

 private:
  const std::uint8_t* distances_;
  const Step* whole_;
};

/// A labelled instance, with each agent's distances to its goal.
class Puzzle {
 public:
  /// Each agent must be able to reach its goal. Throws `Error` past the limit on agents times cells.
  Puzzle(const Graph& graph, const Instance& instance, int threads, Watch& watch);

  const Graph& graph() const { return graph_; }
  int agentCount() const { return countOf(starts_); }
  const Lineup& starts() const { return starts_; }
  const Lineup& goals() const { return goals_; }
  Compass compassOf(AgentId agent) const {
    return {tables_[agent].data(), wholeTables_.empty() ? nullptr : wholeTables_[agent].data()};
  }
  /// From its start to its goal.
  Step distanceOf(AgentId agent) const { return distances_[agent]; }
  Total totalDistance() const;

  /// Whether two moves of one step end on one node, pass through each other, or cross.
  bool clash(NodeMove one, NodeMove other) const {
    const NodeMove back(other.second, other.first);
    const auto diagonal = graph_.across(one.first, one.second);
    return one.second == other.second || one == back || other == diagonal || back == diagonal;
  }

  Plan planOf(std::span<const Walk> walks) const;

 private:
  const Graph& graph_;
  Lineup starts_;
  Lineup goals_;
  std::vector<std::vector<std::uint8_t>> tables_;
  std::vector<std::vector<Step>> wholeTables_;
  std::vector<Step> distances_;
};

/// Each agent's walk through a series of lineups, up to its last move.
std::vector<Walk> walksThrough(std::span<const Lineup> lineups);

inline Step costOf(const Walk& walk) { return countOf(walk) - 1; }
Total costOf(std::span<const Walk> walks);

}  // namespace antstick
