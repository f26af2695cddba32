#pragma once

#include "solver/model/random.hpp"
#include "solver/planners/labelled/puzzle.hpp"

namespace antstick {

/// Plans one agent after another, each around those before it. One that finds no way moves up the order.
/// On one-way roads this finds plans that PIBT does not, where an agent that is pushed off its goal has to go
/// all the way round, and pushes others off theirs.
class InTurn {
 public:
  InTurn(const Puzzle& puzzle, std::uint64_t seed);

  /// Goes on for about so many states of the single searches. Empty if there is no plan by then.
  std::vector<Walk> search(Total effort, const Watch& watch);

 private:
  const Puzzle& puzzle_;
  Random random_;
  std::vector<AgentId> order_;
};

}  // namespace antstick
