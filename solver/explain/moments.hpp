#pragma once

#include "solver/history/history.hpp"

/// Where a link about the whole run leads.
namespace antstick {

struct Moment {
  Step step = 0;
  std::vector<AgentId> agents;
};

/// Where a standstill or a circling begins, with the agents that the plan's file blames, or else those that
/// are caught by then. A fleet whose tasks cannot be reached has none.
Moment standstillIn(const History& history);

/// When the longest wait on a cell begins.
std::optional<Step> longestWaitOn(const History& history, Cell cell);

}  // namespace antstick
