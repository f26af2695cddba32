#pragma once

#include "solver/model/random.hpp"
#include "solver/planners/tours/length_cost.hpp"
#include "solver/planners/tours/tour_set.hpp"

namespace antstick {

/// The classic moves, each of which puts a goal next to one of its neighbours:
/// 2-opt within a tour, exchanges of tails between tours, and or-opt within or between them.
class LocalMoves {
 public:
  LocalMoves(const Sites& sites, TourSet& set, const LengthCost& cost, Random& random)
      : sites_(sites), set_(set), cost_(cost), random_(random) {}

  /// Tries one random move, and makes it if it raises the cost by less than `allowance`. Returns whether it
  /// did.
  bool attempt(double allowance);

 private:
  /// A tour's length after a move.
  struct Prediction {
    AgentId tour;
    Total length;
  };

  bool reverse(Site a, Site b);

  bool exchangeTails(Site a, Site b);
  bool joinHeads(Site a, Site b);
  bool moveSegment(Site goal, Site neighbour, int size, bool forwards, bool behind);
  /// Makes the move by `apply` if it is cheap enough. A move within one tour predicts the same twice.
  template <class Apply>
  bool decide(Prediction one, Prediction other, Apply apply);

  Total lengthOf(Site site) const { return set_.lengths()[set_[site].tour]; }
  /// The length of a site's tour from there on, or 0 for `kNoSite`.
  Total restFrom(Site site) const { return site == kNoSite ? 0 : lengthOf(site) - set_[site].reached; }
  Total legAfter(Site site) const {
    return set_[site].after == kNoSite ? 0 : set_[set_[site].after].reached - set_[site].reached;
  }

  const Sites& sites_;
  TourSet& set_;
  const LengthCost& cost_;
  Random& random_;
  double allowance_ = 0;
  std::vector<Site> one_;
  std::vector<Site> other_;
};

}  // namespace antstick
