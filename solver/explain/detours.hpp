#pragma once

#include <optional>
#include <vector>

#include "solver/history/history.hpp"

namespace antstick {

/// Per agent, how much longer its path is than the shortest way between its two ends. None for an agent that
/// jumps or crosses a wall. It takes a search for each agent, which is why it is no part of the profile.
std::vector<std::optional<Distance>> detoursOf(const History& history, int threads, Watch& watch);

}  // namespace antstick
