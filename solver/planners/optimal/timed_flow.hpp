#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/paths/tiles.hpp"

namespace antstick {

/// A cell at a step.
struct State {
  Spot spot;
  Step step;

  friend bool operator==(State, State) = default;
};

/// A flow in the time-expanded graph (Yu and LaValle 2013): traces from the starts at step 0 to goals at a
/// horizon, which never share a state. They may still pass through each other. A trace is only a chain of
/// links between states, so handing its rest to another agent costs nothing.
class TimedFlow {
 public:
  /// A node for each step from 0 to the horizon.
  using Trace = std::vector<Node>;

  TimedFlow(const Graph& graph, const Tiles& tiles, std::span<const Node> starts,
            std::span<const Node> goals);

  /// Whether a flow and its flood to this horizon stay within `limits::kTileSteps`.
  static bool fits(const Graph& graph, const Tiles& tiles, Step horizon);

  Step horizon() const { return countOf(layers_) - 1; }
  /// Lets every trace wait on its goal until then.
  void extendTo(Step horizon, const Watch& watch);
  /// The trace must avoid all others. One that ends early waits on its goal.
  void add(std::span<const Node> trace);
  void remove(Node start);

  /// Empty for a start that has none.
  Trace traceFrom(Node start) const;
  /// Those without a trace.
  std::vector<Node> lateStarts() const;
  std::vector<Node> freeGoals() const;

  Bits taken(Tile tile, Step step) const { return layers_[step].taken[tile]; }
  bool isTaken(State state) const { return (taken(tileOf(state.spot), state.step) & bitOf(state.spot)) != 0; }
  /// The neighbours of a taken state on its trace.
  State before(State state) const { return {moved(state.spot, linkOf(state, kBack)), state.step - 1}; }
  State after(State state) const { return {moved(state.spot, linkOf(state, kOn)), state.step + 1}; }

  Node nodeAfter(Node node, Step step) const {
    return tiles_.nodeAt(after({tiles_.spotOf(node), step}).spot);
  }
  /// Makes `to`, one step later, follow `from`. Whatever they were linked to must be linked anew, or freed.
  void link(State from, State to);
  void free(State state) { layers_[state.step].taken[tileOf(state.spot)] &= ~bitOf(state.spot); }

 private:
  static constexpr unsigned kBack = 0;
  static constexpr unsigned kOn = 1;

  struct Layer {
    std::vector<Bits> taken;
    /// Per spot, the two links: 4 bits each on a grid, and 16 on a roadmap. Only those of taken states are
    /// ever set, so most pages of a large map stay untouched.
    std::unique_ptr<std::uint8_t[]> links;  // NOLINT(modernize-avoid-c-arrays): a vector would fill it.
  };

  /// 0 for a wait, or one more than the graph's direction.
  unsigned linkOf(State state, unsigned side) const {
    const std::uint8_t* links = layers_[state.step].links.get();
    if (graph_.isGrid()) return links[state.spot] >> (4 * side) & 15U;
    links += 4 * static_cast<std::size_t>(state.spot) + std::size_t{2} * side;
    return links[0] | static_cast<unsigned>(links[1]) << 8U;
  }
  void setLink(State state, unsigned side, unsigned link);
  Spot moved(Spot spot, unsigned link) const {
    return link == 0 ? spot : tiles_.spotOf(graph_.adjacent(tiles_.nodeAt(spot))[link - 1]);
  }

  const Graph& graph_;
  const Tiles& tiles_;
  std::span<const Node> starts_;
  std::span<const Node> goals_;
  std::vector<Layer> layers_;
};

}  // namespace antstick
