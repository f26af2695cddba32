#pragma once

#include <vector>

#include "solver/model/random.hpp"
#include "solver/planners/labelled/timetable.hpp"

namespace antstick {

/// A* over safe intervals (Phillips and Likhachev 2011): a state is a node, and a gap between two stays on
/// it.
class Sipp {
 public:
  Sipp(const Puzzle& puzzle, const Timetable& timetable, Random& random, const Watch& watch);

  /// The walk that comes home for good soonest. Empty if none does by step `latest`.
  Walk walkOf(AgentId agent, Step latest);
  /// The states made so far, as a measure of time that is the same on every machine.
  Total work() const { return work_; }

 private:
  struct State {
    Node node;
    Step arrival;
    /// The last step of the gap.
    Step until;
    /// To the goal.
    Step distance;
    /// The gap's place in `arrivals_`.
    int gap;
    int parent;
    /// The next in its bucket.
    int below;
  };
  /// Where a node's gaps begin in `arrivals_`, in the search with this number.
  struct Gaps {
    Total search = 0;
    int first = 0;
  };

  void moveOn(int from, Node node, Step distance);
  void reach(State state);
  Walk walkTo(int last) const;

  const Puzzle& puzzle_;
  const Timetable& timetable_;
  Random& random_;
  const Watch& watch_;
  Total work_ = 0;

  Total search_ = 0;
  Step latest_ = 0;
  /// From when nobody else comes to the goal.
  Step goalFree_ = 0;
  std::vector<State> states_;
  std::vector<Gaps> gaps_;
  std::vector<Step> arrivals_;
  std::vector<int> buckets_;
  int lowest_ = 0;
};

}  // namespace antstick
