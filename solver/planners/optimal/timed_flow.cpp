#include "solver/planners/optimal/timed_flow.hpp"

#include <algorithm>

#include "solver/model/limits.hpp"
#include "solver/paths/shortest_routes.hpp"

namespace antstick {

TimedFlow::TimedFlow(const Graph& graph, const Tiles& tiles, std::span<const Node> starts,
                     std::span<const Node> goals)
    : graph_(graph), tiles_(tiles), starts_(starts), goals_(goals) {}

bool TimedFlow::fits(const Graph& graph, const Tiles& tiles, Step horizon) {
  return Total{tiles.count()} * (graph.isGrid() ? 1 : 3) * (horizon + 1) <= limits::kTileSteps;
}

void TimedFlow::extendTo(Step horizon, const Watch& watch) {
  requirePlanFits(Total{horizon} * countOf(goals_));
  for (Step step = countOf(layers_); step <= horizon; ++step) {
    watch.check();
    // NOLINTNEXTLINE(modernize-avoid-c-arrays)
    auto links = std::make_unique_for_overwrite<std::uint8_t[]>(static_cast<std::size_t>(tiles_.count()) *
                                                                (graph_.isGrid() ? 64 : 256));
    layers_.push_back({std::vector<Bits>(tiles_.count()), std::move(links)});
    for (const Node goal : goals_) {
      const Spot spot = tiles_.spotOf(goal);
      if (step > 0 && isTaken({spot, step - 1})) link({spot, step - 1}, {spot, step});
    }
  }
}

void TimedFlow::setLink(State state, unsigned side, unsigned link) {
  std::uint8_t* links = layers_[state.step].links.get();
  if (graph_.isGrid()) {
    links[state.spot] =
        static_cast<std::uint8_t>((links[state.spot] & (0xF0U >> (4 * side))) | link << (4 * side));
    return;
  }
  links += 4 * static_cast<std::size_t>(state.spot) + std::size_t{2} * side;
  links[0] = static_cast<std::uint8_t>(link);
  links[1] = static_cast<std::uint8_t>(link >> 8U);
}

void TimedFlow::link(State from, State to) {
  const Node node = tiles_.nodeAt(from.spot);
  const auto neighbours = graph_.neighbours(node);
  const bool waits = from.spot == to.spot;
  const auto direction =
      waits ? 0
            : static_cast<int>(std::ranges::find(neighbours, tiles_.nodeAt(to.spot)) - neighbours.begin());
  setLink(from, kOn, waits ? 0 : 1 + direction);
  setLink(to, kBack, waits ? 0 : 1 + graph_.opposite(node, direction));
  for (const State state : {from, to}) layers_[state.step].taken[tileOf(state.spot)] |= bitOf(state.spot);
}

void TimedFlow::add(std::span<const Node> trace) {
  const auto stateAt = [&](Step step) {
    return State{tiles_.spotOf(trace[std::min(step, countOf(trace) - 1)]), step};
  };
  for (Step step = 0; step < horizon(); ++step) link(stateAt(step), stateAt(step + 1));
}

void TimedFlow::remove(Node start) {
  State state{tiles_.spotOf(start), 0};
  for (; state.step < horizon(); state = after(state)) free(state);
  free(state);
}

TimedFlow::Trace TimedFlow::traceFrom(Node start) const {
  State state{tiles_.spotOf(start), 0};
  if (!isTaken(state)) return {};
  Trace trace{start};
  trace.reserve(layers_.size());
  while (state.step < horizon()) trace.push_back(tiles_.nodeAt((state = after(state)).spot));
  return trace;
}

std::vector<Node> TimedFlow::lateStarts() const {
  return filtered(starts_, [&](Node start) { return !isTaken({tiles_.spotOf(start), 0}); });
}

std::vector<Node> TimedFlow::freeGoals() const {
  return filtered(goals_, [&](Node goal) { return !isTaken({tiles_.spotOf(goal), horizon()}); });
}

}  // namespace antstick
