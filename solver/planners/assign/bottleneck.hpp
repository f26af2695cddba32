#pragma once

#include "solver/planners/assign/reach.hpp"

namespace antstick {

/// The least distance within which every agent can have a goal of its own. `atLeast` is a known bound on it.
Distance findBottleneck(Reach& reach, Distance atLeast, Watch& watch);

/// Gives a goal to each agent that has -1, and moves others as it must. Some such matching must exist.
std::vector<int> completeMatching(Reach& reach, std::vector<int> goalOf, Watch& watch);

/// Agents that have fewer goals within some distance than they are many, and those goals. Both rise.
struct Shortage {
  std::vector<AgentId> agents;
  std::vector<int> goals;
};

/// A shortage from which no agent can be left out, and the smallest of those that one matching shows (Hall's
/// theorem). `limit` must be below the bottleneck.
Shortage findShortage(Reach& reach, Distance limit, Watch& watch);

/// Each agent's goal in a matching of least total distance that uses no pair beyond `limit`. One must exist.
std::vector<int> cheapestWithin(Reach& reach, Distance limit, Watch& watch);

}  // namespace antstick
