#pragma once

#include <algorithm>
#include <vector>

#include "solver/model/cell.hpp"
#include "solver/model/names.hpp"

namespace antstick {

/// Clockwise, with south down.
enum class Heading : std::uint8_t { East, South, West, North };
template <>
inline constexpr auto kNames<Heading> = nameList("E", "S", "W", "N");

constexpr Cell aheadOf(Cell cell, Heading heading) {
  constexpr Per<Heading, Cell> kMoves{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  return {cell.x + kMoves[heading].x, cell.y + kMoves[heading].y};
}

/// An agent's cell at step 0, 1, 2 and so on. It stays on the last one. Never empty.
using Path = std::vector<Cell>;

/// Where every agent is at every step. Stored per agent, so a parked agent costs nothing.
struct Plan {
  std::vector<Path> paths;
  /// Per agent and step, as long as its path. Empty in a plan whose agents face no way.
  std::vector<std::vector<Heading>> headings;

  int agentCount() const { return countOf(paths); }

  Cell at(AgentId agent, Step step) const {
    const Path& path = paths[agent];
    return path[std::min(step, countOf(path) - 1)];
  }

  /// The last step that any path lists.
  Step lastStep() const {
    Step last = 0;
    for (const Path& path : paths) last = std::max(last, countOf(path) - 1);
    return last;
  }

  friend bool operator==(const Plan&, const Plan&) = default;
};

}  // namespace antstick
