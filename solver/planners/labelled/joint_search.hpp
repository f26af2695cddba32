#pragma once

#include <vector>

#include "solver/planners/labelled/puzzle.hpp"

namespace antstick {

/// What an exact search has found out about some agents, alone on the map.
struct JointResult {
  enum class Kind : std::uint8_t { Optimal, Impossible, TooHard };

  Kind kind = Kind::Optimal;
  /// Rising.
  std::vector<AgentId> agents;
  /// No plan of theirs has a lower sum of costs.
  Total bound = 0;
  /// If it is optimal, one for each.
  std::vector<Walk> walks;
};

/// A* over the lineups of these agents, which makes only the successors that it needs at each cost
/// (Goldenberg et al. 2014). It uses up `budget`, which counts the moves that it considers.
JointResult searchJointly(const Puzzle& puzzle, std::vector<AgentId> agents, Total& budget,
                          const Watch& watch);

}  // namespace antstick
