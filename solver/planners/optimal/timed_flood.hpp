#pragma once

#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/planners/optimal/timed_flow.hpp"

namespace antstick {

/// The states that an agent without a trace could go on from, found 64 at a time.
///
/// Such an agent walks through free states. On meeting a trace it can take over the rest of that, which lets
/// the trace's agent turn off at any state before. A state's level is the least number of such takeovers.
class TimedFlood {
 public:
  static constexpr int kUnreached = std::numeric_limits<int>::max();

  /// `movesToGoal` has, for each tile, the least moves from any of its cells to a goal.
  TimedFlood(const Tiles& tiles, const TimedFlow& flow, std::span<const Step> movesToGoal,
             const Watch& watch);

  /// Forgets the last flood, and finds level 0 of one from `starts`. It leaves out tiles from which no goal,
  /// or not the one that is named, can be reached by the deadline.
  void begin(std::span<const Node> starts, Step deadline, std::optional<Cell> goal = {});
  /// Finds the next level. False if there is none.
  bool rise();

  bool holds(State state) const {
    return (layers_[state.step].reached[tileOf(state.spot)] & bitOf(state.spot)) != 0;
  }
  int levelOf(State state) const {
    if (!holds(state)) return kUnreached;
    const Layer& layer = layers_[state.step];
    const Gain* gain = &layer.gains[layer.lastGain[tileOf(state.spot)]];
    while ((gain->bits & bitOf(state.spot)) == 0) gain = &layer.gains[gain->earlier];
    return gain->level;
  }
  /// Takes a state out, so that no two ways use it.
  void drop(State state) { layers_[state.step].reached[tileOf(state.spot)] &= ~bitOf(state.spot); }
  /// The tiles gained since `begin`, as a measure of the work done.
  Total work() const { return work_; }

 private:
  /// Cells of one tile that one level has reached.
  struct Gain {
    Bits bits;
    Tile tile;
    int level;
    /// The tile's gain before this one.
    int earlier;
  };
  struct Layer {
    std::vector<Bits> reached;
    std::vector<int> lastGain;
    std::vector<Gain> gains;
    /// The gains before this one have been spread to the next step.
    std::size_t spread = 0;
    /// Taken states that the newest level has run into.
    std::vector<std::pair<Tile, Bits>> met;
  };

  void gain(Layer& layer, Tile tile, Bits bits);
  void walkForwards();
  bool followTracesBack();

  const Tiles& tiles_;
  const TimedFlow& flow_;
  std::span<const Step> movesToGoal_;
  const Watch& watch_;
  std::vector<Layer> layers_;
  SpotSet front_;
  Step deadline_ = 0;
  std::optional<Cell> goal_;
  int level_ = 0;
  Total work_ = 0;
};

}  // namespace antstick
