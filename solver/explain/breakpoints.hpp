#pragma once

#include <vector>

#include "solver/history/history.hpp"
#include "solver/model/notes.hpp"

namespace antstick {

/// Where a breakpoint stops: at an event, or else at an agent.
struct Hit {
  Step step = 0;
  EventId event = kNoEvent;
  AgentId agent = kNoAgent;

  friend bool operator==(const Hit&, const Hit&) = default;
};

/// One hit for each step that has any, by rising step.
std::vector<Hit> hitsOf(const History& history, const Breakpoint& breakpoint);

/// "Any swap", "A wait longer than 3 steps".
std::string describe(const Breakpoint& breakpoint, const Map& map);

}  // namespace antstick
