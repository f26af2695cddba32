#include "solver/planners/labelled/joint_search.hpp"

#include <algorithm>
#include <deque>

#include "solver/planners/labelled/lineups.hpp"

namespace antstick {
namespace {

/// An agent pays for every step until it retires on its goal, and then never moves again. A row holds a
/// retired agent's node as a negative number.
Node retired(Node node) { return -1 - node; }
Node placeOf(Node entry) { return entry < 0 ? retired(entry) : entry; }

class JointSearch {
 public:
  JointSearch(const Puzzle& puzzle, std::span<const AgentId> agents, Total& budget, const Watch& watch)
      : puzzle_(puzzle), agents_(agents), budget_(budget), watch_(watch), rows_(countOf(agents)) {
    for (const AgentId agent : agents) {
      next_.push_back(puzzle.starts()[agent]);
      level_ += puzzle.distanceOf(agent);
    }
    arrive();
  }

  /// A step raises an agent's estimate by 0, 1 or 2, or along a one-way edge by more. Each level takes from
  /// every open state the successors whose estimates add up to it.
  JointResult::Kind run() {
    std::vector<int> later;
    while (home_ < 0) {
      if (budget_ <= 0) return JointResult::Kind::TooHard;
      if (open_.empty()) {
        if (later.empty()) return JointResult::Kind::Impossible;
        open_.swap(later);
        ++level_;
      }
      from_ = open_.back();
      open_.pop_back();
      now_ = rows_[from_];
      const auto slack = static_cast<int>(level_ - states_[from_].level);
      measureRises();
      if (slack < mostRise_.front()) later.push_back(from_);
      extend(0, slack);
    }
    return JointResult::Kind::Optimal;
  }

  Total level() const { return level_; }

  std::vector<Walk> walks() const {
    std::vector<Lineup> lineups;
    for (int number = home_; number >= 0; number = states_[number].parent)
      lineups.push_back(mapped(rows_[number], placeOf));
    std::ranges::reverse(lineups);
    return walksThrough(lineups);
  }

 private:
  static constexpr Total kMostWords = 50'000'000;

  struct State {
    int parent;
    Total level;
  };

  void measureRises() {
    mostRise_.resize(agents_.size() + 1);
    for (int index = countOf(agents_) - 1; index >= 0; --index) {
      int most = 2;
      const Compass compass = puzzle_.compassOf(agents_[index]);
      for (const Node node : now_[index] >= 0 && puzzle_.graph().isDirected()
                                 ? puzzle_.graph().neighbours(now_[index])
                                 : std::span<const Node>()) {
        if (!compass.isLost(node)) most = std::max(most, 1 + compass.slope(now_[index], node));
      }
      mostRise_[index] = mostRise_[index + 1] + most;
    }
  }

  void extend(int index, int slack) {
    if (slack < 0 || slack > mostRise_[index] || home_ >= 0 || budget_ <= 0) return;
    if (--budget_ % 0x4000 == 0 && watch_.shouldSettle()) budget_ = 0;
    if (index == countOf(agents_)) {
      arrive();
      return;
    }
    const auto attempt = [&](Node entry, int rise) {
      if (rise > slack || collides(index, placeOf(entry))) return;
      next_[index] = entry;
      extend(index + 1, slack - rise);
    };
    const Node here = now_[index];
    if (here < 0) {
      attempt(here, 0);
      return;
    }
    const Compass compass = puzzle_.compassOf(agents_[index]);
    attempt(here, 1);
    for (const Node node : puzzle_.graph().neighbours(here)) {
      if (node != here) attempt(node, 1 + compass.slope(here, node));
    }
    if (here == puzzle_.goals()[agents_[index]]) attempt(retired(here), 0);
  }

  bool collides(int index, Node to) const {
    const NodeMove move(placeOf(now_[index]), to);
    for (int other = 0; other < index; ++other) {
      if (puzzle_.clash(move, {placeOf(now_[other]), placeOf(next_[other])})) return true;
    }
    return false;
  }

  void arrive() {
    const auto [number, isNew] = rows_.insert(next_);
    if (!isNew) return;
    if (rows_.size() * (Total{countOf(agents_)} + 12) > kMostWords) budget_ = 0;
    states_.push_back({from_, level_});
    open_.push_back(number);
    if (std::ranges::equal(next_, agents_, {}, placeOf,
                           [&](AgentId agent) { return puzzle_.goals()[agent]; }))
      home_ = number;
  }

  const Puzzle& puzzle_;
  std::span<const AgentId> agents_;
  Total& budget_;
  const Watch& watch_;
  Lineups rows_;
  std::deque<State> states_;
  std::vector<int> open_;
  /// What the agents from each position on can add to the estimate in this step.
  std::vector<Total> mostRise_;
  Total level_ = 0;
  int from_ = -1;
  int home_ = -1;
  std::span<const Node> now_;
  Lineup next_;
};

}  // namespace

JointResult searchJointly(const Puzzle& puzzle, std::vector<AgentId> agents, Total& budget,
                          const Watch& watch) {
  JointSearch search(puzzle, agents, budget, watch);
  const JointResult::Kind kind = search.run();
  std::vector<Walk> walks = kind == JointResult::Kind::Optimal ? search.walks() : std::vector<Walk>();
  return {kind, std::move(agents), search.level(), std::move(walks)};
}

}  // namespace antstick
