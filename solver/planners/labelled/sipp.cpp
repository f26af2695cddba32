#include "solver/planners/labelled/sipp.hpp"

#include <algorithm>

namespace antstick {

Sipp::Sipp(const Puzzle& puzzle, const Timetable& timetable, Random& random, const Watch& watch)
    : puzzle_(puzzle),
      timetable_(timetable),
      random_(random),
      watch_(watch),
      gaps_(puzzle.graph().nodeCount()) {}

Walk Sipp::walkOf(AgentId agent, Step latest) {
  const Node start = puzzle_.starts()[agent];
  const Node goal = puzzle_.goals()[agent];
  const auto onGoal = timetable_.staysOn(goal);
  goalFree_ = onGoal.empty() ? 0 : onGoal.back().until + 1;
  if (std::max(goalFree_, puzzle_.distanceOf(agent)) > latest) return {};
  ++search_;
  latest_ = latest;
  states_.clear();
  arrivals_.clear();
  buckets_.assign(latest + 1, -1);
  lowest_ = latest;

  const auto onStart = timetable_.staysOn(start);
  reach({.node = start,
         .until = onStart.empty() ? Timetable::kForever : onStart.front().from - 1,
         .distance = puzzle_.distanceOf(agent),
         .parent = -1});
  const Compass compass = puzzle_.compassOf(agent);
  while (lowest_ <= latest) {
    const int index = buckets_[lowest_];
    if (index < 0) {
      ++lowest_;
      continue;
    }
    const State state = states_[index];
    buckets_[lowest_] = state.below;
    if (state.arrival > arrivals_[state.gap]) continue;
    if (state.node == goal && state.until == Timetable::kForever) return walkTo(index);
    if (++work_ % 0x4000 == 0) watch_.check();

    const auto neighbours = puzzle_.graph().neighbours(state.node);
    const auto turn = static_cast<std::size_t>(random_.below(countOf(neighbours)));
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
      const Node node = neighbours[puzzle_.graph().isGrid()
                                       ? i ^ turn
                                       : i + turn - (i + turn < neighbours.size() ? 0 : neighbours.size())];
      if (node != state.node) moveOn(index, node, state.distance + compass.slope(state.node, node));
    }
  }
  return {};
}

/// Enters each gap of `node` that can be reached, as early as it can.
void Sipp::moveOn(int from, Node node, Step distance) {
  const Node origin = states_[from].node;
  const Step first = states_[from].arrival + 1;
  const Step last = std::min(states_[from].until + 1, latest_ - distance);
  if (first > last) return;
  const auto stays = timetable_.staysOn(node);
  for (int gap = timetable_.firstStay(node, first - 1); gap <= countOf(stays); ++gap) {
    Step arrival = first;
    if (gap > 0 && stays[gap - 1].until >= first - 1) {
      if (stays[gap - 1].until >= last) return;
      // Whoever leaves for the origin ends the gap there, so nothing later can be reached either.
      if (stays[gap - 1].next == origin) return;
      arrival = stays[gap - 1].until + 1;
    }
    const Step until = gap < countOf(stays) ? stays[gap].from - 1 : Timetable::kForever;
    while (arrival <= std::min(until, last) && timetable_.crosses(origin, node, arrival - 1)) ++arrival;
    if (arrival <= std::min(until, last)) reach({node, arrival, until, distance, gap, from, -1});
  }
}

/// While it is too early to come home for good, the state nearest to the goal goes first.
void Sipp::reach(State state) {
  Gaps& gaps = gaps_[state.node];
  if (gaps.search != search_) {
    gaps = {search_, countOf(arrivals_)};
    arrivals_.resize(arrivals_.size() + timetable_.staysOn(state.node).size() + 1, Timetable::kForever);
  }
  state.gap += gaps.first;
  if (state.arrival >= arrivals_[state.gap]) return;
  arrivals_[state.gap] = state.arrival;
  const Step estimate = state.arrival + state.distance;
  const int bucket = estimate <= goalFree_ ? state.distance : estimate;
  state.below = std::exchange(buckets_[bucket], countOf(states_));
  states_.push_back(state);
  lowest_ = std::min(lowest_, bucket);
}

Walk Sipp::walkTo(int last) const {
  Walk walk(states_[last].arrival + 1);
  auto end = walk.end();
  for (int index = last; index >= 0; index = states_[index].parent) {
    const auto begin = walk.begin() + states_[index].arrival;
    std::fill(begin, std::exchange(end, begin), states_[index].node);
  }
  return walk;
}

}  // namespace antstick
