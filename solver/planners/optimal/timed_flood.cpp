#include "solver/planners/optimal/timed_flood.hpp"

namespace antstick {

TimedFlood::TimedFlood(const Tiles& tiles, const TimedFlow& flow, std::span<const Step> movesToGoal,
                       const Watch& watch)
    : tiles_(tiles), flow_(flow), movesToGoal_(movesToGoal), watch_(watch), front_(tiles) {}

void TimedFlood::begin(std::span<const Node> starts, Step deadline, std::optional<Cell> goal) {
  while (countOf(layers_) <= flow_.horizon())
    layers_.push_back(
        {.reached = std::vector<Bits>(tiles_.count()), .lastGain = std::vector<int>(tiles_.count())});
  for (Layer& layer : std::span(layers_).first(deadline_ + 1)) {
    for (const Gain& gain : layer.gains) layer.reached[gain.tile] = 0;
    layer.gains.clear();
    layer.met.clear();
    layer.spread = 0;
  }
  deadline_ = deadline;
  goal_ = goal;
  level_ = 0;
  work_ = 0;
  for (const Node start : starts) front_.add(tileOf(tiles_.spotOf(start)), bitOf(tiles_.spotOf(start)));
  front_.drain([&](Tile tile, Bits bits) { gain(layers_.front(), tile, bits); });
  walkForwards();
}

bool TimedFlood::rise() {
  ++level_;
  if (!followTracesBack()) return false;
  walkForwards();
  return true;
}

inline void TimedFlood::gain(Layer& layer, Tile tile, Bits bits) {
  bits &= ~layer.reached[tile];
  if (bits == 0) return;
  layer.reached[tile] |= bits;
  layer.gains.push_back({bits, tile, level_, std::exchange(layer.lastGain[tile], countOf(layer.gains))});
}

void TimedFlood::walkForwards() {
  for (Step step = 1; step <= deadline_; ++step) {
    Layer& last = layers_[step - 1];
    if (last.spread == last.gains.size()) continue;
    if (step % 16 == 0) watch_.check();
    const auto fresh = std::span(last.gains).subspan(std::exchange(last.spread, last.gains.size()));
    work_ += countOf(fresh);
    for (const Gain& gain : fresh)
      tiles_.spread(gain.tile, gain.bits, [&](Tile tile, Bits bits) { front_.add(tile, bits); });
    Layer& layer = layers_[step];
    const Step left = deadline_ - step;
    front_.drain([&](Tile tile, Bits bits) {
      if ((goal_ ? tiles_.movesAtLeast(tile, *goal_) : movesToGoal_[tile]) > left) return;
      const Bits taken = flow_.taken(tile, step);
      if (const Bits met = bits & taken & ~layer.reached[tile]; met != 0) layer.met.emplace_back(tile, met);
      gain(layer, tile, bits & ~taken);
    });
  }
}

bool TimedFlood::followTracesBack() {
  bool gained = false;
  for (Step step = deadline_; step > 0; --step) {
    Layer& earlier = layers_[step - 1];
    for (const auto& [tile, bits] : layers_[step].met) {
      forEachSpot(tile, bits, [&](Spot spot) {
        const State before = flow_.before({spot, step});
        if (!holds(before)) front_.add(tileOf(before.spot), bitOf(before.spot));
      });
    }
    layers_[step].met.clear();
    if (front_.empty()) continue;
    gained = true;
    // What was met one step earlier is followed back in one go with this.
    for (auto& [tile, bits] : earlier.met) bits &= ~front_.bitsOf(tile);
    front_.drain([&](Tile tile, Bits bits) {
      gain(earlier, tile, bits);
      earlier.met.emplace_back(tile, bits);
    });
  }
  layers_.front().met.clear();
  return gained;
}

}  // namespace antstick
