#include "solver/planners/fleet/goal_tables.hpp"

#include <atomic>

#include "solver/control/parallel.hpp"

namespace antstick {

void PriceSearch::run(Node goal, const Watch& watch) {
  constexpr unsigned kMask = std::tuple_size_v<decltype(buckets_)> - 1;
  static_assert((kMask & (kMask + 1)) == 0);
  std::ranges::fill(prices_, kPriceless);
  order_.clear();
  int* const prices = prices_.data();
  std::size_t waiting = 0;
  const auto improve = [&](Pose pose, int price) {
    if (price >= prices[pose]) return;
    prices[pose] = price;
    buckets_[price & kMask].push_back(pose);
    ++waiting;
  };
  for (int heading = 0; heading < floor_.posesPerNode(); ++heading) improve(floor_.poseOf(goal) + heading, 0);
  for (int price = 0; waiting > 0; ++price) {
    if (price % 256 == 0) watch.check();
    std::vector<Pose>& bucket = buckets_[price & kMask];
    for (const Pose pose : bucket) {
      if (prices[pose] != price) continue;
      order_.push_back(pose);
      floor_.forEachMoveInto(pose, [&](Pose from, int step) { improve(from, price + step); });
    }
    waiting -= bucket.size();
    bucket.clear();
  }
}

GoalTable::GoalTable(const Floor& floor, const PriceSearch& search)
    : words_(floor.graph().nodeCount()),
      turns_(floor.turns()),
      isCutOff_(search.priceOf(search.order().back()) + kStepPrice + kHighestToll >= kPriceless) {
  for (Node node = 0; node < countOf(words_); ++node) {
    const int east = search.priceOf(floor.poseOf(node));
    auto word = static_cast<std::uint32_t>(east) << (turns_ ? kFieldBits : 0);
    for (int heading = 1; turns_ && heading < 4; ++heading) {
      word |= static_cast<std::uint32_t>(search.priceOf(4 * node + heading) - east + kFields[heading].bias)
              << kFields[heading].shift;
    }
    words_[node] = word;
  }
}

GoalTables::GoalTables(const Floor& floor, int threads, const Watch& watch)
    : floor_(floor),
      threads_(threadCount(threads)),
      watch_(watch),
      tables_(floor.graph().nodeCount()),
      wanted_(floor.graph().nodeCount()),
      searches_(threads_) {}

void GoalTables::provide(std::span<const Node> goals) {
  // Starting a thread takes as long as a table of so many poses.
  constexpr Total kPosesPerThread = 10'000;
  ++calls_;
  std::vector<Node> missing;
  for (const Node goal : goals) {
    if (std::exchange(wanted_[goal], calls_) != calls_ && !tables_[goal]) missing.push_back(goal);
  }
  makeRoom(countOf(missing));
  kept_.insert(kept_.end(), missing.begin(), missing.end());
  const auto threads =
      std::clamp<Total>(Total{countOf(missing)} * floor_.poseCount() / kPosesPerThread, 1, threads_);
  std::atomic<int> taken = 0;
  forEachInParallel(countOf(missing), static_cast<int>(threads), [&] {
    std::unique_ptr<PriceSearch>& search = searches_[taken++];
    if (!search) search = std::make_unique<PriceSearch>(floor_);
    return [&](int item) {
      search->run(missing[item], watch_);
      tables_[missing[item]] = std::make_unique<GoalTable>(floor_, *search);
    };
  });
}

void GoalTables::makeRoom(int more) {
  constexpr Total kKeptCells = 320'000'000;
  const Total room = kKeptCells / floor_.graph().nodeCount() - more;
  if (countOf(kept_) <= room) return;
  std::ranges::stable_sort(kept_, std::greater(), [&](Node goal) { return wanted_[goal]; });
  for (; !kept_.empty() && countOf(kept_) > room && wanted_[kept_.back()] != calls_; kept_.pop_back())
    tables_[kept_.back()].reset();
}

void GoalTables::forget() {
  for (const Node goal : std::exchange(kept_, {})) tables_[goal].reset();
}

}  // namespace antstick
