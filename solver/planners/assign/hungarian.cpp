#include <algorithm>
#include <limits>

#include "solver/planners/assign/matrix_assignment.hpp"

namespace antstick {

std::vector<int> solveHungarian(const DistanceMatrix& cost, Watch& watch) {
  constexpr int kUnmatched = -1;
  constexpr Total kInfinite = std::numeric_limits<Total>::max();
  const int size = cost.size();
  const int root = size;  // An extra column that holds the row being matched.
  std::vector<int> rowOf(size + 1, kUnmatched);
  std::vector<int> parent(size + 1);
  std::vector<Total> rowLabel(size);
  std::vector<Total> columnLabel(size + 1);

  for (int newRow = 0; newRow < size; ++newRow) {
    watch.report(newRow, size);
    std::vector<Total> slack(size + 1, kInfinite);
    std::vector<char> inTree(size + 1);
    rowOf[root] = newRow;
    int column = root;
    // Grow a tree of tight edges, moving the labels by the least slack, until it reaches a free column.
    while (rowOf[column] != kUnmatched) {
      watch.check();
      inTree[column] = 1;
      const int row = rowOf[column];
      const auto costs = cost[row];
      int tightest = root;
      for (int j = 0; j < size; ++j) {
        if (inTree[j] != 0) continue;
        if (const Total reduced = costs[j] - rowLabel[row] - columnLabel[j]; reduced < slack[j]) {
          slack[j] = reduced;
          parent[j] = column;
        }
        if (slack[j] < slack[tightest]) tightest = j;
      }
      const Total shift = slack[tightest];
      for (int j = 0; j <= size && shift != 0; ++j) {
        if (inTree[j] != 0) {
          rowLabel[rowOf[j]] += shift;
          columnLabel[j] -= shift;
        } else {
          slack[j] -= shift;
        }
      }
      column = tightest;
    }
    for (; column != root; column = parent[column]) rowOf[column] = rowOf[parent[column]];
  }
  rowOf.pop_back();
  return rowOf;
}

}  // namespace antstick
