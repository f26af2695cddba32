#include "solver/planners/labelled/lacam.hpp"

#include <algorithm>

namespace antstick {

Lacam::Lacam(const Puzzle& puzzle, std::uint64_t seed)
    : puzzle_(puzzle),
      ranking_(puzzle),
      pibt_(puzzle),
      random_(seed),
      lineups_(puzzle.agentCount()),
      orders_(puzzle.agentCount()) {
  arrive(-1, puzzle.starts(), ranking_.first());
}

Lacam::End Lacam::search(Total proposals, Total mostBytes, const Watch& watch) {
  while (!stack_.empty()) {
    const int number = stack_.back();
    if (std::ranges::equal(lineups_[number], puzzle_.goals())) return End::Found;
    if (visits_[number].depth > puzzle_.agentCount()) {
      stack_.pop_back();
      continue;
    }
    if (proposals-- == 0 || bytes() > mostBytes) return End::GaveUp;
    watch.check();
    fixMoves(number);
    const std::span<const AgentId> order = orders_[visits_[number].order];
    if (pibt_.step(lineups_[number], order, fixed_, random_))
      arrive(number, pibt_.next(), ranking_.after(order, pibt_.next()));
  }
  return End::Exhausted;
}

/// A known lineup is taken up again, which makes the search try another way from there.
void Lacam::arrive(int parent, std::span<const Node> lineup, std::span<const AgentId> order) {
  const auto [number, isNew] = lineups_.insert(lineup);
  if (isNew) visits_.push_back({.parent = parent, .order = orders_.insert(order).first});
  if (number != parent) stack_.push_back(number);
}

/// Reads `way` as a number with one digit per fixed agent, and counts on.
void Lacam::fixMoves(int number) {
  Visit& visit = visits_[number];
  fixed_.clear();
  Random turns(number);
  std::uint64_t rest = visit.way;
  bool isLast = true;
  for (const AgentId agent : orders_[visit.order].first(visit.depth)) {
    const Node here = lineups_[number][agent];
    const Compass compass = puzzle_.compassOf(agent);
    options_.assign(1, here);
    for (const Node node : puzzle_.graph().neighbours(here)) {
      if (node != here && !compass.isLost(node)) options_.push_back(node);
    }
    const std::uint64_t count = options_.size();
    fixed_.push_back({agent, options_[(rest + turns.next() % count) % count]});
    isLast = isLast && rest % count == count - 1;
    rest /= count;
  }
  visit.way = isLast ? 0 : visit.way + 1;
  if (isLast) ++visit.depth;
}

std::vector<Walk> Lacam::walks() const {
  std::vector<Lineup> lineups;
  for (int number = stack_.back(); number >= 0; number = visits_[number].parent)
    lineups.emplace_back(lineups_[number].begin(), lineups_[number].end());
  std::ranges::reverse(lineups);
  return walksThrough(lineups);
}

Total Lacam::bytes() const {
  constexpr Total kPerRow = 48;
  return (Total{lineups_.size()} + orders_.size()) * (puzzle_.agentCount() * Total{sizeof(Node)} + kPerRow) +
         countOf(stack_) * Total{sizeof(int)};
}

}  // namespace antstick
