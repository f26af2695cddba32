#include "solver/paths/distance_matrix.hpp"

#include "solver/control/parallel.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/search.hpp"

namespace antstick {

DistanceMatrix::DistanceMatrix(int size) : size_(size) {
  if (size > limits::kMatrixRows) {
    throw Error("this method needs a distance matrix of " + grouped(size) + " rows, and the limit is " +
                grouped(limits::kMatrixRows) +
                " (1 GiB). Take fewer, or use AMAPF with the assignment 'sum'");
  }
  cells_ = std::make_unique_for_overwrite<Distance[]>(offset(size));  // NOLINT(modernize-avoid-c-arrays)
}

DistanceMatrix measureDistances(const Graph& graph, std::span<const Node> rows, std::span<const Node> columns,
                                int threads, Watch& watch) {
  DistanceMatrix matrix(countOf(columns));
  forEachInParallel(matrix.size(), threads, [&] {
    return [&, search = Search(graph)](int row) mutable {
      watch.report(row, countOf(rows));
      if (row >= countOf(rows)) {
        std::ranges::fill(matrix[row], 0);
        return;
      }
      search.exploreAll(rows[row]);
      std::ranges::transform(columns, matrix[row].begin(),
                             [&](Node node) { return search.distanceTo(node); });
    };
  });
  return matrix;
}

}  // namespace antstick
