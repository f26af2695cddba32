#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <vector>

#include "solver/planners/labelled/puzzle.hpp"

namespace antstick {

/// Who stands on each node, and when.
class Timetable {
 public:
  static constexpr Step kForever = std::numeric_limits<Step>::max() / 2;

  /// Both steps are included.
  struct Stay {
    Step from;
    Step until;
    /// Where it goes from here.
    Node next;
    AgentId agent;
  };

  explicit Timetable(const Puzzle& puzzle) : puzzle_(puzzle), stays_(puzzle.graph().nodeCount()) {}

  void add(AgentId agent, const Walk& walk);
  void remove(const Walk& walk);
  /// Whether the walk meets none of those added.
  bool admits(const Walk& walk) const;

  /// By rising step.
  std::span<const Stay> staysOn(Node node) const { return stays_[node]; }
  /// The position of the first stay that ends at or after `step`.
  int firstStay(Node node, Step step) const {
    const std::span<const Stay> stays = stays_[node];
    return static_cast<int>(
        std::ranges::find_if(stays, [&](const Stay& stay) { return stay.until >= step; }) - stays.begin());
  }
  AgentId occupantOf(Node node, Step step) const;
  /// Whether an agent crosses a move from `from` at `step` to `to` at the next.
  bool crosses(Node from, Node to, Step step) const {
    const auto across = puzzle_.graph().across(from, to);
    return across &&
           (moves(across->first, across->second, step) || moves(across->second, across->first, step));
  }

 private:
  bool moves(Node from, Node to, Step step) const;

  const Puzzle& puzzle_;
  std::vector<std::vector<Stay>> stays_;
};

}  // namespace antstick
