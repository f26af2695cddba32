#include "solver/planners/tours/chain.hpp"

#include <cmath>

#include "solver/planners/tours/lin_kernighan.hpp"

namespace antstick {

Chain::Chain(const Sites& sites, const Tours& tours, std::uint64_t seed)
    : sites_(sites),
      random_(seed),
      set_(sites, tours),
      moves_(sites, set_, cost_, random_),
      ruin_(sites, set_, cost_, random_) {}

void Chain::run(int sweeps, Climate climate, const Watch& watch) {
  constexpr int kMovesPerSweep = 25;
  constexpr int kSweepsPerFit = 64;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    if (sweep % kSweepsPerFit == 0) {
      if (watch.shouldSettle()) return;
      cost_.fit(set_.lengths(), climate.width, climate.stress);
    }
    const auto allowance = [&] { return -climate.temperature * std::log(1 - random_.unit()); };
    bool changed = ruin_.attempt(allowance());
    // One draw serves the batch: each move still sees the right odds, and a logarithm costs as much as a
    // move.
    const double shared = allowance();
    for (int move = 0; move < kMovesPerSweep; ++move) changed = moves_.attempt(shared) || changed;
    if (changed && set_.objective() < best_.objective) best_ = {set_.tours(), set_.objective()};
  }
}

void Chain::polish(const Watch& watch) {
  constexpr int kGoalsPerKick = 3;
  if (best_.tours.empty()) best_.tours = set_.tours();
  LinKernighan search(sites_, random_);
  for (std::vector<Site>& tour : best_.tours) {
    if (countOf(tour) < 3 || sites_.isAsymmetric() || watch.shouldSettle()) continue;
    search.begin(tour, watch);
    for (int kicks = countOf(tour) / kGoalsPerKick; kicks > 0 && !watch.shouldSettle(); --kicks)
      search.kick(0);
    tour = search.tour();
  }
  best_.objective = sites_.objectiveOf(best_.tours);
}

}  // namespace antstick
