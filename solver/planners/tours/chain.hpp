#pragma once

#include "solver/control/watch.hpp"
#include "solver/planners/tours/local_moves.hpp"
#include "solver/planners/tours/ruin_and_recreate.hpp"

namespace antstick {

/// Where the annealing stands.
struct Climate {
  double temperature;
  /// Those of the soft maximum.
  double width;
  double stress;
};

/// One walk of simulated annealing through the ways to deal and order the goals.
class Chain {
 public:
  Chain(const Sites& sites, const Tours& tours, std::uint64_t seed);

  /// A sweep is one attempt to ruin and recreate, and a batch of local moves.
  void run(int sweeps, Climate climate, const Watch& watch);
  /// Shortens each of the best tours on its own.
  void polish(const Watch& watch);

  const ScoredTours& best() const { return best_; }

 private:
  const Sites& sites_;
  Random random_;
  TourSet set_;
  LengthCost cost_;
  LocalMoves moves_;
  RuinAndRecreate ruin_;
  ScoredTours best_;
};

}  // namespace antstick
