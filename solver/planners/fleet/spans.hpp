#pragma once

#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"
#include "solver/paths/landmarks.hpp"
#include "solver/paths/search.hpp"

namespace antstick {

/// How many moves lie between two nodes, without turns and tolls, or `kUnreached`. On a large map that is an
/// estimate.
class Spans {
 public:
  Spans(const Graph& graph, const Watch& watch);

  Distance between(Node from, Node to) {
    if (marks_.empty()) return rowOf(from)[to];
    if (parts_[from] != parts_[to]) return hasNoWayBack_ ? rowOf(seeds_[parts_[from]])[to] : kUnreached;
    std::int16_t most = 0;
    for (int mark = 0; mark < kMarks; ++mark) {
      const auto further = static_cast<std::int16_t>(marks_[from][mark] - marks_[to][mark]);
      const std::int16_t apart = std::max(further, static_cast<std::int16_t>(-further));
      most = std::max(most, apart);
    }
    return most;
  }

 private:
  static constexpr int kMarks = Landmarks::kCount;

  const std::vector<Distance>& rowOf(Node from) { return rows_[from].empty() ? measure(from) : rows_[from]; }
  const std::vector<Distance>& measure(Node from);

  const Watch& watch_;
  Search search_;
  std::vector<std::vector<Distance>> rows_;
  Total measured_ = 0;
  /// On a large map, per node: its strong part, and its distances from the landmarks there.
  std::vector<int> parts_;
  /// A node of each part, which stands for all on the way to another part.
  std::vector<Node> seeds_;
  bool hasNoWayBack_ = false;
  std::vector<std::array<std::int16_t, kMarks>> marks_;
};

}  // namespace antstick
