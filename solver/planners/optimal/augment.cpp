#include "solver/planners/optimal/augment.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <map>

#include "solver/paths/farthest.hpp"
#include "solver/paths/search.hpp"

namespace antstick {
namespace {

constexpr Total kEndlessPatience = std::numeric_limits<Total>::max();

}  // namespace

Arena::Arena(const Graph& map, const Instance& instance, const Watch& watch)
    : graph(map),
      tiles(map, [&] { watch.check(); }),
      starts(map.nodesAt(instance.starts)),
      goals(map.nodesAt(instance.goals)),
      fromStarts(movesFrom(map, starts, watch)),
      toGoals(tiles.count(), kUnreached) {
  const std::vector<Step> moves = movesFrom(map.reversed(), goals, watch);
  for (Node node = 0; node < map.nodeCount(); ++node) {
    Step& least = toGoals[tileOf(tiles.spotOf(node))];
    least = std::min(least, moves[node]);
  }
}

Augmenter::Augmenter(const Arena& arena, TimedFlow& flow, const Watch& watch)
    : arena_(arena),
      tiles_(arena.tiles),
      flow_(flow),
      watch_(watch),
      flood_(tiles_, flow, arena.toGoals, watch) {}

int Augmenter::placeSome() {
  std::vector<Node> goals = flow_.freeGoals();
  const auto endOn = [&](Node goal) { return State{tiles_.spotOf(goal), flow_.horizon()}; };
  const auto isReached = [&](Node goal) { return flood_.holds(endOn(goal)); };
  flood_.begin(flow_.lateStarts(), flow_.horizon());
  while (2 * std::ranges::count_if(goals, isReached) < countOf(goals) && !watch_.shouldSettle() &&
         flood_.rise()) {
  }
  std::erase_if(goals, std::not_fn(isReached));
  std::ranges::stable_sort(
      goals, {}, [&](Node goal) { return std::pair(flood_.levelOf(endOn(goal)), -arena_.fromStarts[goal]); });
  // The first way meets no dead end. Later ones do, until a new flood is the cheaper way to get round them.
  Total patience = kEndlessPatience;
  int placed = 0;
  for (const Node goal : goals) {
    if (patience == 0 || watch_.shouldSettle()) break;
    if (!findWay(endOn(goal), patience)) continue;
    takeWay();
    patience = flood_.work() / 2;
    ++placed;
  }
  return placed;
}

std::vector<Strait> Augmenter::straits() const {
  constexpr int kMost = 64;
  // The cut crosses each trace once: right after the last state that the flood holds.
  std::map<Node, std::vector<Node>> onwards;
  for (const Node start : arena_.starts) {
    State state{tiles_.spotOf(start), 0};
    if (!flow_.isTaken(state)) continue;
    while (flood_.holds(state)) state = flow_.after(state);
    if (state.step == 0 || state.step >= flow_.horizon()) continue;
    State next = state;
    while (next.spot == state.spot && next.step < flow_.horizon()) next = flow_.after(next);
    onwards[tiles_.nodeAt(state.spot)].push_back(tiles_.nodeAt(next.spot));
  }
  // The place before a door is as tight as the door, and the cut comes to it first. The eye looks for the
  // door.
  std::map<Cell, int> agents;
  for (const auto& [node, nexts] : onwards) {
    const bool isBeforeDoor = std::ranges::count(nexts, nexts.front()) == countOf(nexts) &&
                              arena_.graph.exitCount(nexts.front()) == 2 && arena_.graph.exitCount(node) > 2;
    agents[arena_.graph.cellOf(isBeforeDoor ? nexts.front() : node)] += countOf(nexts);
  }
  std::vector<Strait> straits =
      mapped(agents, [](const auto& each) { return Strait{each.first, each.second}; });
  std::ranges::stable_sort(straits, std::greater(), &Strait::agents);
  // Near the starts and goals the cut frays into cells that few agents pass.
  const auto frayed = std::ranges::find_if(
      straits, [&](Strait strait) { return 4 * strait.agents < straits.front().agents; });
  straits.resize(std::min<std::ptrdiff_t>(kMost, frayed - straits.begin()));
  return straits;
}

Step Augmenter::freeSince(Node goal) const {
  State state{tiles_.spotOf(goal), flow_.horizon()};
  while (state.step >= 0 && !flow_.isTaken(state)) --state.step;
  return state.step + 1;
}

std::optional<Step> Augmenter::place(Node start, Node goal, Step deadline) {
  State end{tiles_.spotOf(goal), std::max(1, freeSince(goal))};
  if (end.step > deadline) return std::nullopt;
  flood_.begin(std::array{start}, deadline, arena_.graph.cellOf(goal));
  while (end.step <= deadline && !flood_.holds(end)) ++end.step;
  Total patience = kEndlessPatience;
  if (end.step > deadline || !findWay(end, patience)) return std::nullopt;
  takeWay();
  return end.step;
}

Step Augmenter::hurry(Node start, Step content) {
  const TimedFlow::Trace trace = flow_.traceFrom(start);
  const Node goal = trace.back();
  Step arrival = flow_.horizon();
  while (arrival > 0 && trace[arrival - 1] == goal) --arrival;
  if (arrival <= std::max(content, arena_.fromStarts[goal])) return 0;
  flow_.remove(start);
  // Its old trace is still open to it.
  return arrival - place(start, goal, arrival).value();
}

/// Of the states on a shortest way, a wait is best, so that the agent arrives early, and then the one nearest
/// to the starts.
std::optional<State> Augmenter::bestBefore(const Stage& stage) const {
  std::optional<State> best;
  std::pair<int, Step> least{stage.level + 1, 0};
  const auto consider = [&](State state, int takeovers, Step detour) {
    if (!flood_.holds(state)) return;
    if (const std::pair rank(flood_.levelOf(state) + takeovers, detour); rank < least) {
      least = rank;
      best = state;
    }
  };
  const State entered = stage.entered;
  const int takeovers = entered == stage.state ? 0 : 1;
  consider({entered.spot, entered.step - 1}, takeovers, 0);
  for (const Node node : arena_.graph.predecessors(tiles_.nodeAt(entered.spot)))
    consider({tiles_.spotOf(node), entered.step - 1}, takeovers, 1 + arena_.fromStarts[node]);
  // The trace can also give up that state, and be taken over later.
  consider(entered, 0, kUnreached);
  return best;
}

bool Augmenter::findWay(State end, Total& patience) {
  way_.assign(1, {end, end, flood_.levelOf(end)});
  flood_.drop(end);
  for (; !way_.empty() && patience > 0; --patience) {
    if (patience % 4096 == 0) watch_.check();
    const std::optional<State> state = bestBefore(way_.back());
    if (!state) {
      way_.pop_back();
      continue;
    }
    const bool taken = flow_.isTaken(*state);
    way_.push_back({*state, taken ? flow_.after(*state) : *state, flood_.levelOf(*state)});
    flood_.drop(*state);
    if (state->step == 0 && !taken) return true;
  }
  return false;
}

void Augmenter::takeWay() {
  for (State end = way_.front().state; end.step < flow_.horizon(); ++end.step)
    flow_.link(end, {end.spot, end.step + 1});
  for (std::size_t i = 1; i < way_.size(); ++i) {
    if (way_[i].state == way_[i - 1].entered) {
      flow_.free(way_[i].state);
    } else {
      flow_.link(way_[i].state, way_[i - 1].entered);
    }
  }
}

}  // namespace antstick
