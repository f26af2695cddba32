#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"

namespace antstick {

/// Distances to a few far-flung cells. They bound all other distances from below, and unlike a straight line
/// they know the walls (Goldberg and Harrelson 2005).
class Landmarks {
 public:
  static constexpr int kCount = 16;

  /// They lie in the component of `seed`, and tell nothing elsewhere. They take one-way edges both ways.
  Landmarks(const Graph& graph, Node seed, const Watch& watch);

  Distance distanceTo(int landmark, Node node) const { return distances_[landmark][node]; }

  /// Bounds the distances to one node, by the few landmarks that tell most at the other end of a search.
  class Guide {
   public:
    Guide(const Landmarks& landmarks, Node target, Node source);

    Distance atLeastFrom(Node node) const {
      Distance most = 0;
      for (const auto& [distances, atTarget] : chosen_)
        most = std::max(most, std::abs(distances[node] - atTarget));
      return most;
    }

   private:
    std::array<std::pair<const Distance*, Distance>, 3> chosen_{};
  };

 private:
  std::array<std::vector<Distance>, kCount> distances_;
};

}  // namespace antstick
