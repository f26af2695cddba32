#pragma once

#include "solver/model/random.hpp"
#include "solver/planners/tours/length_cost.hpp"
#include "solver/planners/tours/tour_set.hpp"

namespace antstick {

/// Takes short strings of goals out of the tours around one goal, and puts each goal back where it costs
/// least (after Christiaens and Vanden Berghe 2020). It works on a sparse draft, so a rejected attempt costs
/// nothing to undo.
class RuinAndRecreate {
 public:
  RuinAndRecreate(const Sites& sites, TourSet& set, const LengthCost& cost, Random& random);

  /// Keeps the result if it raises the cost by less than `allowance`. Returns whether the tours changed.
  bool attempt(double allowance);

 private:
  struct Link {
    Site before;
    Site after;
    /// `kNoAgent` while the goal is out.
    AgentId tour;
    /// The attempt that this entry belongs to. Any other is stale.
    std::uint64_t attempt;
  };

  void ruin();
  void takeOut(Site goal);
  void putBack(Site goal);
  bool commit();

  Link linkOf(Site site) const {
    return links_[site].attempt == attempt_
               ? links_[site]
               : Link{set_[site].before, set_[site].after, set_[site].tour, attempt_};
  }
  Link& edit(Site site) { return links_[site] = linkOf(site); }
  Total lengthOf(AgentId tour) const { return set_.lengths()[tour] + growth_[tour]; }
  void grow(AgentId tour, Total by);

  const Sites& sites_;
  TourSet& set_;
  const LengthCost& cost_;
  Random& random_;
  std::uint64_t attempt_ = 0;
  std::vector<Link> links_;
  std::vector<Total> growth_;
  std::vector<AgentId> touched_;
  std::vector<Site> out_;
  std::vector<Site> tail_;
  double rise_ = 0;
};

}  // namespace antstick
