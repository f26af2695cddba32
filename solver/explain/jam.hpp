#pragma once

#include "solver/explain/causes.hpp"

namespace antstick {

/// The place that a queue has to get through, over the time in which it is busy without a break.
struct Jam {
  Cell place;
  StepRange steps;
  int passes = 0;
  /// The free cells to its left and right, and their passes in that time. None where sides mean nothing.
  std::optional<int> beside;
  int passesBeside = 0;
};

/// None if the queue's head never moves on.
std::optional<Jam> jamOf(const History& history, const Queue& queue, const Watch& watch);

Phrase narrate(const History& history, const Jam& jam);

}  // namespace antstick
