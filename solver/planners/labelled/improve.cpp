#include "solver/planners/labelled/improve.hpp"

#include <algorithm>
#include <memory>

#include "solver/control/lockstep.hpp"
#include "solver/control/pace.hpp"
#include "solver/control/parallel.hpp"
#include "solver/planners/labelled/mender.hpp"
#include "solver/planners/trace/tracer.hpp"

namespace antstick {
namespace {

/// Every lane has its own copy of the plan. In each round it first applies all mends of the round before, in
/// the same order as the others, so the copies stay alike. Then it looks for more.
class Improvement {
 public:
  Improvement(const Puzzle& puzzle, const std::vector<Walk>& walks, BestPlan& best, const Options& options,
              const Watch& watch)
      : puzzle_(puzzle),
        first_(walks),
        best_(best),
        options_(options),
        watch_(watch),
        workPerRound_(std::clamp<Total>(costOf(walks) / 5, 4000, 50'000)),
        pace_(watch, static_cast<double>(fixedRounds())),
        lanes_(laneCount()) {}

  std::vector<Walk> run() {
    runInLockstep(
        countOf(lanes_), options_.threads, [this](int lane) { work(lane); }, [this] { return goesOn(); });
    applyMends(0);
    if (watch_.tracer() != nullptr) watch_.tracer()->endRevisions();
    offer();
    return lanes_.front().mender->walks();
  }

 private:
  struct Lane {
    std::unique_ptr<Mender> mender;
    std::vector<Mend> found;
  };

  Total fixedRounds() const { return std::min<Total>(500 * costOf(first_), 6'000'000) / workPerRound_ + 1; }

  /// Under a time limit there is one per thread, as far as their copies fit into half a gigabyte.
  int laneCount() const {
    const Total bytes = 48 * (costOf(first_) + puzzle_.graph().nodeCount());
    return options_.timeLimit
               ? static_cast<int>(std::clamp<Total>(500'000'000 / bytes, 1, threadCount(options_.threads)))
               : 2;
  }

  void applyMends(int index) {
    Mender& mender = *lanes_[index].mender;
    for (const Mend& mend : mends_) {
      if (mender.apply(mend) && index == 0 && watch_.tracer() != nullptr)
        watch_.tracer()->revise(mend.agents, puzzle_.planOf(mend.walks).paths);
    }
  }

  void work(int index) {
    auto& [mender, found] = lanes_[index];
    if (!mender)
      mender = std::make_unique<Mender>(puzzle_, first_, Random(options_.seed).next() + index, watch_);
    applyMends(index);
    for (const Total end = mender->work() + workPerRound_; mender->work() < end;) {
      if (auto mend = mender->propose()) found.push_back(std::move(*mend));
    }
  }

  bool goesOn() {
    constexpr double kSecondsBetweenOffers = 0.05;
    mends_.clear();
    for (Lane& lane : lanes_) {
      std::ranges::move(lane.found, std::back_inserter(mends_));
      lane.found.clear();
    }
    // Mends can rule each other out.
    std::ranges::stable_sort(mends_, std::greater(), &Mend::gain);

    pace_.count(1);
    const double share = pace_.share();
    if (watch_.elapsed() >= nextOffer_) {
      // Ever rarer, so that a long search keeps a short record.
      nextOffer_ = watch_.elapsed() * 1.01 + kSecondsBetweenOffers;
      offer();
    }
    best_.show(share);
    return share < 1 && lanes_.front().mender->cost() > best_.bound();
  }

  void offer() { best_.offer(puzzle_.planOf(lanes_.front().mender->walks()), lanes_.front().mender->cost()); }

  const Puzzle& puzzle_;
  const std::vector<Walk>& first_;
  BestPlan& best_;
  const Options& options_;
  const Watch& watch_;
  Total workPerRound_;
  Pace pace_;
  std::vector<Lane> lanes_;
  std::vector<Mend> mends_;
  double nextOffer_ = 0;
};

}  // namespace

std::vector<Walk> improve(const Puzzle& puzzle, const std::vector<Walk>& walks, BestPlan& best,
                          const Options& options, const Watch& watch) {
  if (costOf(walks) <= best.bound() || watch.shouldSettle()) return walks;
  return Improvement(puzzle, walks, best, options, watch).run();
}

}  // namespace antstick
