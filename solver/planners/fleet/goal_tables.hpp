#pragma once

#include <memory>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/planners/fleet/floor.hpp"

namespace antstick {

/// The price of no way.
inline constexpr int kPriceless = (1 << 19) - 1;

/// Finds the price from every pose to a goal, by Dial's method. It reuses its arrays.
class PriceSearch {
 public:
  explicit PriceSearch(const Floor& floor) : floor_(floor), prices_(floor.poseCount()) {}

  void run(Node goal, const Watch& watch);
  int priceOf(Pose pose) const { return prices_[pose]; }
  /// The poses that have a way, by rising price.
  std::span<const Pose> order() const { return order_; }

 private:
  const Floor& floor_;
  std::vector<int> prices_;
  std::vector<Pose> order_;
  std::array<std::vector<Pose>, kStepPrice + kHighestToll + 1> buckets_;
};

/// The prices to one goal, in four bytes a node: that for facing east, and how the other three differ from
/// it.
class GoalTable {
 public:
  GoalTable(const Floor& floor, const PriceSearch& search);

  int priceOf(Pose pose) const {
    if (!turns_) return static_cast<int>(words_[pose]);
    const std::uint32_t word = words_[pose >> 2];
    const Field field = kFields[pose & 3];
    return static_cast<int>((word >> kFieldBits) + (word >> field.shift & field.mask)) - field.bias;
  }
  /// The first move of a cheapest way. There must be one.
  Pose nextFrom(const Floor& floor, Pose pose) const {
    Pose next = pose;
    floor.forEachMove(pose,
                      [&](Pose to, int price) { next = priceOf(to) + price == priceOf(pose) ? to : next; });
    return next;
  }
  /// Whether some way costs more than a table can hold, so that `kPriceless` need not mean that there is
  /// none.
  bool isCutOff() const { return isCutOff_; }
  /// Facing the best way.
  int leastAt(Node node) const {
    if (!turns_) return priceOf(node);
    return std::min({priceOf(4 * node), priceOf(4 * node + 1), priceOf(4 * node + 2), priceOf(4 * node + 3)});
  }

 private:
  struct Field {
    std::uint32_t shift;
    std::uint32_t mask;
    int bias;
  };
  static constexpr std::uint32_t kFieldBits = 13;
  static constexpr std::array<Field, 4> kFields{
      {{0, 0, 0}, {0, 15, kStepPrice}, {4, 31, 2 * kStepPrice}, {9, 15, kStepPrice}}};
  static_assert(2 * kStepPrice <= 15);

  std::vector<std::uint32_t> words_;
  bool turns_;
  bool isCutOff_;
};

/// Makes tables as they are needed, and keeps those of late for as long as they fit into memory.
class GoalTables {
 public:
  GoalTables(const Floor& floor, int threads, const Watch& watch);

  /// Afterwards each of these has its table. Any other may be gone.
  void provide(std::span<const Node> goals);
  const GoalTable* of(Node goal) const { return tables_[goal].get(); }
  /// For when the floor has changed.
  void forget();

 private:
  void makeRoom(int more);

  const Floor& floor_;
  int threads_;
  const Watch& watch_;
  std::vector<std::unique_ptr<GoalTable>> tables_;
  /// Per goal, the last call of `provide` that named it.
  std::vector<int> wanted_;
  std::vector<Node> kept_;
  int calls_ = 0;
  std::vector<std::unique_ptr<PriceSearch>> searches_;
};

}  // namespace antstick
