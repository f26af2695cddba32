#include "solver/planners/tours/anneal.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include "solver/control/pace.hpp"
#include "solver/control/parallel.hpp"
#include "solver/planners/tours/chain.hpp"
#include "solver/planners/tours/deal.hpp"
#include "solver/planners/tours/lin_kernighan.hpp"
#include "solver/planners/tours/walkable.hpp"

namespace antstick {
namespace {

/// Under a time limit there is a chain for every thread.
int chainCount(int wanted, const Options& options) {
  const int threads = options.timeLimit ? threadCount(options.threads) : 2;
  return std::max(1, (wanted + threads / 2) / threads) * threads;
}

/// Greedy tours with some noise. Now and then an agent first heads for a far goal.
Tours scatteredTours(const Sites& sites, Random& random, const Watch& watch) {
  Tours tours = dealGoals(sites, [&](const std::vector<Site>& tour, Site nearest, const OpenGoals& open) {
    watch.check();
    const auto neighbours = sites.neighbours(tour.back());
    const auto anyGoal = [&] { return sites.agentCount() + random.below(sites.goalCount()); };
    const Site drawn = tour.size() == 1 && random.below(10) == 0
                           ? std::ranges::min({anyGoal(), anyGoal(), anyGoal()}, {},
                                              [&](Site goal) { return sites.distance(tour.front(), goal); })
                           : neighbours[random.below(std::min(4, countOf(neighbours)))];
    return open.contains(drawn) && sites.componentOf(drawn) == sites.componentOf(nearest) ? drawn : nearest;
  });
  makeWalkable(sites, tours, watch);
  return tours;
}

/// One agent has nothing to deal, and its tour is best left to kicks alone. Those seldom change the order in
/// which it takes the large parts of the map, so several tours set out, and the worse half drops out in turn.
void kickOneTour(const Sites& sites, BestTours& best, double typicalLeg, const Options& options,
                 const Watch& watch) {
  struct Kicker {
    Kicker(const Sites& sites, std::uint64_t seed) : random(seed), search(sites, random) {}
    Random random;
    LinKernighan search;
    ScoredTours best;
  };
  constexpr int kKicksPerEpoch = 100;
  constexpr int kFirstTours = 16;
  constexpr double kSharePerHeat = 0.17;
  Random seeds(options.seed);
  std::vector<std::unique_ptr<Kicker>> kickers(chainCount(kFirstTours, options));
  for (auto& kicker : kickers) kicker = std::make_unique<Kicker>(sites, seeds.next());

  Pace pace(watch, 2 * std::min(20 * sites.goalCount(), 30'000));
  double share = 0;
  while (share < 1) {
    const double temperature = 0.07 * typicalLeg * (1 - share);
    forEachInParallel(countOf(kickers), options.threads, [&](int index) {
      auto& [random, search, own] = *kickers[index];
      if (watch.shouldSettle()) return;
      if (own.tours.empty())
        search.begin((index == 0 ? *best.result() : scatteredTours(sites, random, watch)).front(), watch);
      for (int kick = 0; kick < kKicksPerEpoch && !watch.shouldSettle(); ++kick) {
        const double objective = objectiveOf(search.length(), search.length(), 1);
        if (objective < own.objective) own = {{search.tour()}, objective};
        search.kick(-temperature * std::log(1 - random.unit()));
      }
    });
    pace.count(kKicksPerEpoch * countOf(kickers));
    for (const auto& kicker : kickers) best.offer(kicker->best.tours, kicker->best.objective);
    best.show(share);
    const int wanted = chainCount(kFirstTours >> static_cast<int>(share / kSharePerHeat), options);
    share = pace.share();
    if (wanted >= countOf(kickers)) continue;
    std::ranges::stable_sort(kickers, {}, [](const auto& kicker) { return kicker->best.objective; });
    kickers.resize(wanted);
  }
}

/// Who serves which part of the map is settled early, and hardly changes however long a chain runs. So many
/// chains set out from different tours and cool quickly. In each later heat, half as many warm up the best
/// results so far and cool more slowly.
class Race {
 public:
  Race(const Sites& sites, BestTours& best, double typicalLeg, const Options& options, const Watch& watch)
      : sites_(sites),
        best_(best),
        typicalLeg_(typicalLeg),
        tourLength_(std::max(typicalLeg, best.cost() / 2)),
        options_(options),
        watch_(watch),
        random_(options.seed),
        pace_(watch, fixedSweeps()) {}

  void run() {
    constexpr std::array kHeatEnds{0.2, 0.4, 0.62, 0.98};
    int chains = firstChainCount();
    for (const double end : kHeatEnds) {
      if (watch_.shouldSettle()) return;
      runHeat(chainCount(chains, options_), end);
      chains /= 2;
    }
  }

 private:
  double fixedSweeps() const {
    return 4.0 * std::min(2000, 20 * sites_.goalCount()) * std::clamp(sites_.goalCount() / 7, 100, 250);
  }

  int firstChainCount() const {
    constexpr double kSweepsPerSecond = 700'000;
    constexpr double kSweepsPerGoalAndChain = 200;
    const std::optional<double> deadline = watch_.searchDeadline();
    const double sweeps =
        deadline ? (*deadline - watch_.elapsed()) * threadCount(options_.threads) * kSweepsPerSecond
                 : fixedSweeps();
    return static_cast<int>(std::clamp(sweeps / sites_.goalCount() / kSweepsPerGoalAndChain, 2.0, 256.0));
  }

  void runHeat(int count, double end) {
    const int sweeps = std::clamp(std::min(2 * sites_.goalCount(), 4096 / count), 8, 1024);
    const double warmth = results_.empty() ? 1 : 0.8;
    std::vector<std::unique_ptr<Chain>> chains;
    for (int i = 0; i < count && !watch_.shouldSettle(); ++i) {
      const Tours tours = !results_.empty() ? results_[i % std::clamp(count / 2, 1, countOf(results_))].tours
                          : i == 0          ? *best_.result()
                                            : scatteredTours(sites_, random_, watch_);
      chains.push_back(std::make_unique<Chain>(sites_, tours, random_.next()));
    }
    const auto withEach = [&](const auto& work) {
      forEachInParallel(countOf(chains), options_.threads, [&](int index) { work(*chains[index]); });
      for (const auto& chain : chains) best_.offer(chain->best().tours, chain->best().objective);
      best_.show(pace_.share());
    };
    const double begin = pace_.share();
    double share = begin;
    while (share < end) {
      const Climate climate = climateAt(1 - warmth * (end - share) / (end - begin));
      withEach([&](Chain& chain) { chain.run(sweeps, climate, watch_); });
      pace_.count(sweeps * count);
      share = pace_.share();
    }
    withEach([&](Chain& chain) { chain.polish(watch_); });

    for (const auto& chain : chains) results_.push_back(chain->best());
    std::ranges::stable_sort(results_, {}, &ScoredTours::objective);
    results_.erase(std::ranges::unique(results_, {}, &ScoredTours::objective).begin(), results_.end());
  }

  /// The width falls late: while it is small, goals can hardly pass between tours.
  Climate climateAt(double share) const {
    const auto between = [](double first, double last, double along) {
      return first * std::pow(last / first, along);
    };
    return {typicalLeg_ * between(1.5, 0.11, share),
            std::max(0.5, between(0.08 * tourLength_, 0.2 * typicalLeg_, share * share)),
            std::max(1.0, 2 - share / 0.8)};
  }

  const Sites& sites_;
  BestTours& best_;
  double typicalLeg_;
  double tourLength_;
  const Options& options_;
  const Watch& watch_;
  Random random_;
  Pace pace_;
  /// The best first, and no two alike.
  std::vector<ScoredTours> results_;
};

}  // namespace

void anneal(const Sites& sites, BestTours& best, double typicalLeg, const Options& options,
            const Watch& watch) {
  if (sites.agentCount() == 1 && !sites.isAsymmetric()) {
    kickOneTour(sites, best, typicalLeg, options, watch);
  } else {
    Race(sites, best, typicalLeg, options, watch).run();
  }
}

}  // namespace antstick
