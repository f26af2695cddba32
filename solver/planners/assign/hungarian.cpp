#include <algorithm>
#include <limits>

#include "solver/planners/assign/matrix_assignment.hpp"

namespace antstick {
namespace {

/// The pairs within the tree stay tight, and those that lead out of it come nearer to that.
void moveLabels(Total shift, const std::vector<char>& inTree, const std::vector<int>& rowOf,
                std::vector<Total>& rowLabel, std::vector<Total>& columnLabel, std::vector<Total>& slack) {
  for (int column = 0; column < countOf(inTree); ++column) {
    if (inTree[column] != 0) {
      rowLabel[rowOf[column]] += shift;
      columnLabel[column] -= shift;
    } else {
      slack[column] -= shift;
    }
  }
}

}  // namespace

std::vector<int> matchRows(std::span<const Distance> cost, int size, const Watch& watch,
                           const std::function<void(int row)>& atEachRow, const MatchingObserver& observer) {
  constexpr int kUnmatched = -1;
  constexpr Total kInfinite = std::numeric_limits<Total>::max();
  const int rows = static_cast<int>(cost.size() / std::max(1, size));
  const int root = size;  // An extra column that holds the row being matched.
  std::vector<int> rowOf(size + 1, kUnmatched);
  std::vector<int> parent(size + 1);
  std::vector<Total> rowLabel(rows);
  std::vector<Total> columnLabel(size + 1);
  const auto tell = [&](MatchingMove::Kind kind, int row) {
    if (observer)
      observer({kind, row, std::span(rowOf).first(size), [&](int each) { return rowLabel[each]; },
                [&](int each) { return columnLabel[each]; }});
  };

  for (int newRow = 0; newRow < rows; ++newRow) {
    atEachRow(newRow);
    std::vector<Total> slack(size + 1, kInfinite);
    std::vector<char> inTree(size + 1);
    rowOf[root] = newRow;
    int column = root;
    // Grow a tree of tight edges, moving the labels by the least slack, until it reaches a free column.
    while (rowOf[column] != kUnmatched) {
      watch.check();
      inTree[column] = 1;
      const int row = rowOf[column];
      const auto costs = cost.subspan(static_cast<std::size_t>(row) * size, size);
      int tightest = root;
      for (int j = 0; j < size; ++j) {
        if (inTree[j] != 0) continue;
        if (const Total reduced = costs[j] - rowLabel[row] - columnLabel[j]; reduced < slack[j]) {
          slack[j] = reduced;
          parent[j] = column;
        }
        if (slack[j] < slack[tightest]) tightest = j;
      }
      if (const Total shift = slack[tightest]; shift != 0) {
        moveLabels(shift, inTree, rowOf, rowLabel, columnLabel, slack);
        tell(MatchingMove::Kind::Repricing, newRow);
      }
      column = tightest;
    }
    for (; column != root; column = parent[column]) rowOf[column] = rowOf[parent[column]];
    tell(MatchingMove::Kind::Augmentation, newRow);
  }
  rowOf.pop_back();
  return rowOf;
}

std::vector<int> solveHungarian(const DistanceMatrix& cost, Watch& watch, const MatchingObserver& observer) {
  return matchRows(
      cost.all(), cost.size(), watch, [&](int row) { watch.report(row, cost.size()); }, observer);
}

}  // namespace antstick
