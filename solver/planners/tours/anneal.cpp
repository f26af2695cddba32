#include "solver/planners/tours/anneal.hpp"

#include <cmath>

#include "solver/control/parallel.hpp"
#include "solver/planners/tours/local_moves.hpp"
#include "solver/planners/tours/ruin_and_recreate.hpp"

namespace antstick {
namespace {

/// Where the annealing stands.
struct Climate {
  double temperature;
  /// The width of the soft maximum.
  double width;
};

class Chain {
 public:
  Chain(const Sites& sites, const Tours& tours, std::uint64_t seed)
      : sites_(sites),
        random_(seed),
        set_(sites, tours),
        moves_(sites, set_, cost_, random_),
        ruin_(sites, set_, cost_, random_) {}

  /// A sweep is one attempt to ruin and recreate, and a batch of local moves.
  void run(int sweeps, Climate climate, const Watch& watch) {
    constexpr int kMovesPerSweep = 25;
    constexpr int kSweepsPerFit = 64;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
      if (sweep % kSweepsPerFit == 0) {
        if (watch.shouldSettle()) return;
        cost_.fit(set_.lengths(), climate.width);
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

  const ScoredTours& best() const { return best_; }
  /// The objective with a soft maximum, which compares chains more steadily than the true one.
  double energy(double width) const {
    const auto longest = static_cast<double>(std::ranges::max(set_.lengths()));
    double sum = 0;
    for (const Total length : set_.lengths())
      sum += std::exp((static_cast<double>(length) - longest) / width);
    return set_.objective() + width * std::log(sum);
  }
  const Tours& tours() const { return set_.tours(); }
  void restartFrom(const Tours& tours) { set_ = TourSet(sites_, tours); }

 private:
  const Sites& sites_;
  Random random_;
  TourSet set_;
  LengthCost cost_;
  LocalMoves moves_;
  RuinAndRecreate ruin_;
  ScoredTours best_;
};

/// Both fall geometrically. The width falls late: while it is small, goals can hardly pass between tours.
Climate climateAt(double share, double typicalLeg, double tourLength) {
  const auto between = [](double first, double last, double along) {
    return first * std::pow(last / first, along);
  };
  return {typicalLeg * between(1, 0.06, share),
          std::max(0.5, between(0.08 * tourLength, 0.2 * typicalLeg, share * share))};
}

}  // namespace

void anneal(const Sites& sites, BestTours& best, double typicalLeg, const Options& options,
            const Watch& watch) {
  constexpr int kFixedChains = 4;
  constexpr int kSelections = 10;
  const std::optional<double> deadline = watch.searchDeadline();
  const int sweepsPerEpoch = std::min(2000, 20 * sites.goalCount());
  const int epochs = std::clamp(sites.goalCount() / 7, 100, 250);

  Random seeds(options.seed);
  std::vector<std::unique_ptr<Chain>> chains(deadline ? threadCount(options.threads) : kFixedChains);
  for (auto& chain : chains) chain = std::make_unique<Chain>(sites, best.best().tours, seeds.next());

  const double begun = watch.elapsed();
  const double tourLength = std::max(typicalLeg, best.best().objective / 2);
  int selections = 0;
  for (int epoch = 0; !watch.shouldSettle(); ++epoch) {
    const double share = deadline ? (watch.elapsed() - begun) / (*deadline - begun) : 1.0 * epoch / epochs;
    if (share >= 1) break;
    const Climate climate = climateAt(share, typicalLeg, tourLength);
    forEachInParallel(countOf(chains), options.threads,
                      [&] { return [&](int chain) { chains[chain]->run(sweepsPerEpoch, climate, watch); }; });
    for (const auto& chain : chains) best.offer(chain->best(), share);
    if (share * kSelections < selections + 1) continue;
    ++selections;
    const Tours leader = (*std::ranges::min_element(chains, {}, [&](const auto& chain) {
                           return chain->energy(climate.width);
                         }))->tours();
    for (const auto& chain : chains) chain->restartFrom(leader);
  }
}

}  // namespace antstick
