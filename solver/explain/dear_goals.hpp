#pragma once

#include "solver/history/history.hpp"

namespace antstick {

/// A goal of a tour, and how much shorter the tour would be without it.
struct DearGoal {
  AgentId agent = 0;
  Cell cell;
  Distance price = 0;
};

/// The dearest three of the longest tour that an agent sets out on.
std::vector<DearGoal> dearGoalsOf(const History& history, const Watch& watch);

}  // namespace antstick
