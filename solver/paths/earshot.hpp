#pragma once

#include <span>
#include <vector>

#include "solver/model/map.hpp"

namespace antstick {

/// Who hears whom, directly or through others who pass messages on.
struct Earshot {
  /// Per agent, the lowest number in its group.
  std::vector<AgentId> groupOf;
  /// Pairs that hear each other directly, just enough to hold each group together.
  std::vector<std::pair<AgentId, AgentId>> links;
};

/// On a grid, `range` counts cells in both directions, also across walls. On a roadmap it counts moves, which
/// may go against one-way edges.
Earshot earshotOf(const Map& map, std::span<const Cell> agents, int range);

}  // namespace antstick
