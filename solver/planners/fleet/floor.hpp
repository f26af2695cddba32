#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "solver/model/graph.hpp"
#include "solver/model/plan.hpp"

namespace antstick {

/// A node, and the way that an agent faces on it if agents turn.
using Pose = std::int32_t;
/// What a fleet's moves cost: a step has this price, and guidance adds tolls.
inline constexpr int kStepPrice = 7;
inline constexpr int kHighestToll = 120;

/// A fleet of so few is never a crowd.
inline constexpr int kFewAgents = 30;

/// 1 while a fleet leaves half of the map free, and toward 0 as it fills the rest. On a full map every agent
/// waits for long, so patience has to grow.
inline double roomFor(int agents, const Graph& graph) {
  return agents <= kFewAgents ? 1 : std::clamp(2 - 2.0 * agents / graph.nodeCount(), 0.02, 1.0);
}

/// The poses of a fleet's agents, and the priced moves between them.
class Floor {
 public:
  /// Agents that turn need a grid of four directions.
  Floor(const Graph& graph, bool turns) : graph_(graph), shift_(turns ? 2 : 0), tolls_(graph.arcCount()) {}

  const Graph& graph() const { return graph_; }
  /// The same nodes and directions, but other moves are open. The tolls stay.
  void reopen(const Graph& graph) { graph_ = graph; }
  bool turns() const { return shift_ != 0; }
  int poseCount() const { return graph_.nodeCount() << shift_; }
  int posesPerNode() const { return 1 << shift_; }
  Node nodeOf(Pose pose) const { return pose >> shift_; }
  Heading headingOf(Pose pose) const { return static_cast<Heading>(pose & (posesPerNode() - 1)); }
  Pose poseOf(Node node, Heading heading = Heading::East) const {
    return node << shift_ | (static_cast<int>(heading) & (posesPerNode() - 1));
  }

  /// Per arc of the graph.
  const std::vector<std::uint8_t>& tolls() const { return tolls_; }
  void setToll(std::size_t arc, int toll) {
    tolls_[arc] = static_cast<std::uint8_t>(std::min(toll, kHighestToll));
  }

  /// Of an agent that turns: the node that it faces, or its own if it cannot go there.
  Node aheadOf(Pose pose) const { return graph_.neighbours(pose >> 2)[kDirections[pose & 3]]; }

  /// Calls `visit(to, price)` for each move and turn, in an order that `variety` chooses.
  template <class Visit>
  void forEachMove(Pose from, Visit visit, unsigned variety = 0) const {
    const Node node = nodeOf(from);
    const std::span<const Node> ahead = graph_.neighbours(node);
    const std::uint8_t* tolls = tolls_.data() + graph_.firstArc(node);
    if (turns()) {
      const int quarters = 1 + static_cast<int>(variety & 2U);
      visit(turned(from, quarters), kStepPrice);
      visit(turned(from, 4 - quarters), kStepPrice);
      const int direction = kDirections[from & 3];
      if (ahead[direction] != node) visit(ahead[direction] << 2 | (from & 3), kStepPrice + tolls[direction]);
      return;
    }
    for (std::size_t turn = 0; turn < ahead.size(); ++turn) {
      const std::size_t direction = (variety & 2U) != 0 ? ahead.size() - 1 - turn : turn;
      if (ahead[direction] != node) visit(ahead[direction], kStepPrice + tolls[direction]);
    }
  }

  /// Calls `visit(from, price)` for each that leads to a pose, and perhaps for a wait.
  template <class Visit>
  void forEachMoveInto(Pose to, Visit visit) const {
    const Node node = nodeOf(to);
    const std::span<const Node> behind = graph_.predecessors(node);
    if (turns()) {
      const int direction = kDirections[to & 3];
      const Node from = behind[direction ^ 1];
      visit(from << 2 | (to & 3), kStepPrice + tolls_[4 * static_cast<std::size_t>(from) + direction]);
      visit(turned(to, 1), kStepPrice);
      visit(turned(to, 3), kStepPrice);
      return;
    }
    for (int direction = 0; direction < countOf(behind); ++direction) {
      if (const Node from = behind[direction]; from != node)
        visit(from, kStepPrice + tolls_[graph_.firstArc(from) + graph_.opposite(node, direction)]);
    }
  }

 private:
  /// The graph's direction for each heading.
  static constexpr std::array kDirections{0, 2, 1, 3};

  static Pose turned(Pose pose, int quarters) { return (pose & ~3) | ((pose + quarters) & 3); }

  Graph graph_;
  int shift_;
  std::vector<std::uint8_t> tolls_;
};

}  // namespace antstick
