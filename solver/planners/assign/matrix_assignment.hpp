#pragma once

#include <vector>

#include "solver/control/watch.hpp"
#include "solver/paths/distance_matrix.hpp"

namespace antstick {

/// How a matching stands after one move of its method. No row and column have prices above their cost, and
/// those that are matched have just that.
struct MatchingMove {
  enum class Kind : std::uint8_t {
    Reduction,     ///< Each column is priced at its cheapest row.
    Bid,           ///< `row` has taken its best column.
    Repricing,     ///< Prices have moved, to make one more pair tight for `row`.
    Augmentation,  ///< `row` has a column, and others have moved on to make room.
  };

  Kind kind;
  int row;
  /// Per column, or -1.
  std::span<const int> rowOf;
  std::function<Total(int)> rowPrice;
  std::function<Total(int)> columnPrice;
};
using MatchingObserver = std::function<void(const MatchingMove&)>;

// Both return, for each column, its row in a matching of least total cost.

/// Kuhn's Hungarian method, in its cubic form.
std::vector<int> solveHungarian(const DistanceMatrix& cost, Watch& watch,
                                const MatchingObserver& observer = {});

/// The same for rows of `size` costs, of which there may be fewer than that. A column that is left over gets
/// -1.
std::vector<int> matchRows(
    std::span<const Distance> cost, int size, const Watch& watch,
    const std::function<void(int row)>& atEachRow = [](int) {}, const MatchingObserver& observer = {});

/// Jonker and Volgenant (1987): cheap reductions match most rows, and shortest paths the rest.
std::vector<int> solveJonkerVolgenant(const DistanceMatrix& cost, Watch& watch,
                                      const MatchingObserver& observer = {});

}  // namespace antstick
