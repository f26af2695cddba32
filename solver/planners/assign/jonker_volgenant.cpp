#include <limits>
#include <utility>

#include "solver/planners/assign/matrix_assignment.hpp"

namespace antstick {
namespace {

class JonkerVolgenant {
 public:
  JonkerVolgenant(const DistanceMatrix& cost, Watch& watch, const MatchingObserver& observer)
      : cost_(cost),
        observer_(observer),
        watch_(watch),
        size_(cost.size()),
        rowOf_(size_, kFree),
        columnOf_(size_, kFree),
        price_(size_, kInfinite) {}

  std::vector<int> solve() {
    reduceColumns();
    tell(MatchingMove::Kind::Reduction, kFree);
    std::vector<int> freeRows = numbersWhere(size_, [&](int row) { return columnOf_[row] == kFree; });
    freeRows = reduceRows(reduceRows(freeRows));
    for (int i = 0; i < countOf(freeRows); ++i) {
      watch_.report(i, countOf(freeRows));
      augment(freeRows[i]);
      tell(MatchingMove::Kind::Augmentation, freeRows[i]);
    }
    return rowOf_;
  }

 private:
  static constexpr int kFree = -1;
  static constexpr Distance kInfinite = std::numeric_limits<Distance>::max() / 2;

  void match(int row, int column) {
    rowOf_[column] = row;
    columnOf_[row] = column;
  }

  /// The method keeps no prices for the rows: a matched one has the rest of its pair's cost.
  void tell(MatchingMove::Kind kind, int row) const {
    const auto rowPrice = [this](int each) {
      const int column = columnOf_[each];
      return column != kFree && rowOf_[column] == each ? Total{cost_[each][column]} - price_[column] : 0;
    };
    if (observer_) observer_({kind, row, rowOf_, rowPrice, [this](int column) { return price_[column]; }});
  }

  /// Prices each column at its cheapest row, and gives it that row if still free.
  void reduceColumns() {
    std::vector<int> cheapest(size_);
    for (int row = 0; row < size_; ++row) {
      watch_.check();
      const auto costs = cost_[row];
      for (int column = 0; column < size_; ++column) {
        if (costs[column] >= price_[column]) continue;
        price_[column] = costs[column];
        cheapest[column] = row;
      }
    }
    for (int column = 0; column < size_; ++column) {
      if (columnOf_[cheapest[column]] == kFree) match(cheapest[column], column);
    }
  }

  /// Each free row bids for its best column, as in an auction. Returns the rows that were outbid.
  std::vector<int> reduceRows(const std::vector<int>& freeRows) {
    std::vector<int> outbid;
    for (const int row : freeRows) {
      watch_.check();
      const auto costs = cost_[row];
      std::pair best{kInfinite, 0};
      std::pair second = best;
      for (int column = 0; column < size_; ++column) {
        const std::pair offer{costs[column] - price_[column], column};
        if (offer < second) second = offer;
        if (second < best) std::swap(best, second);
      }
      price_[best.second] -= second.first - best.first;
      const bool tieWithTaken = best.first == second.first && rowOf_[best.second] != kFree;
      const int column = tieWithTaken ? second.second : best.second;
      if (rowOf_[column] != kFree) outbid.push_back(rowOf_[column]);
      match(row, column);
      tell(MatchingMove::Kind::Bid, row);
    }
    return outbid;
  }

  /// Dijkstra over the columns. `order` holds the scanned ones, then those at the least distance, then the
  /// rest.
  void augment(int freeRow) {
    std::vector<int> order = numbersBelow(size_);
    std::vector<int> via(size_, freeRow);
    std::vector<Distance> distance(size_);
    for (int column = 0; column < size_; ++column) distance[column] = cost_[freeRow][column] - price_[column];

    int scanned = 0;
    int nearest = 0;
    Distance least = 0;
    int end = kFree;
    const auto admit = [&](int position) {
      if (rowOf_[order[position]] == kFree) end = order[position];
      std::swap(order[position], order[nearest++]);
    };
    while (end == kFree) {
      watch_.check();
      if (scanned == nearest) {
        least = kInfinite;
        for (int i = nearest; i < size_; ++i) least = std::min(least, distance[order[i]]);
        for (int i = nearest; i < size_; ++i) {
          if (distance[order[i]] == least) admit(i);
        }
        continue;
      }
      const int through = order[scanned++];
      const auto costs = cost_[rowOf_[through]];
      const Distance base = least - (costs[through] - price_[through]);
      for (int i = nearest; i < size_ && end == kFree; ++i) {
        const int column = order[i];
        const Distance offer = base + costs[column] - price_[column];
        if (offer >= distance[column]) continue;
        distance[column] = offer;
        via[column] = rowOf_[through];
        if (offer == least) admit(i);
      }
    }

    for (int i = 0; i < scanned; ++i) price_[order[i]] += distance[order[i]] - least;
    for (int row = kFree; row != freeRow;) {
      row = via[end];
      const int released = columnOf_[row];
      match(row, end);
      end = released;
    }
  }

  const DistanceMatrix& cost_;
  const MatchingObserver& observer_;
  Watch& watch_;
  int size_;
  std::vector<int> rowOf_;
  std::vector<int> columnOf_;
  std::vector<Distance> price_;
};

}  // namespace

std::vector<int> solveJonkerVolgenant(const DistanceMatrix& cost, Watch& watch,
                                      const MatchingObserver& observer) {
  return JonkerVolgenant(cost, watch, observer).solve();
}

}  // namespace antstick
