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

Distance DistanceMatrix::priceUnreached() {
  constexpr Total kDearest = kUnreached / 4;
  Total price = 1;
  bool isNeeded = false;
  for (int row = 0; row < size_; ++row) {
    Distance longest = 0;
    for (const Distance distance : (*this)[row]) {
      isNeeded = isNeeded || distance == kUnreached;
      if (distance != kUnreached) longest = std::max(longest, distance);
    }
    price += longest;
  }
  if (!isNeeded) return kUnreached;
  if (price > kDearest)
    throw Error(
        "the distances are too large for a matrix with one-way edges. Take fewer agents, or longer steps");
  std::ranges::replace(std::span(cells_.get(), offset(size_)), kUnreached, static_cast<Distance>(price));
  return static_cast<Distance>(price);
}

DistanceMatrix measureDistances(const Graph& graph, std::span<const Node> rows, std::span<const Node> columns,
                                int threads, Watch& watch, const RowObserver& observer) {
  DistanceMatrix matrix(countOf(columns));
  forEachInParallel(matrix.size(), observer ? 1 : threads, [&] {
    return [&, search = Search(graph)](int row) mutable {
      watch.report(row, countOf(rows));
      if (row >= countOf(rows)) {
        std::ranges::fill(matrix[row], 0);
        return;
      }
      search.exploreAll(rows[row]);
      if (observer) observer(row, search.distances());
      std::ranges::transform(columns, matrix[row].begin(),
                             [&](Node node) { return search.distanceTo(node); });
    };
  });
  return matrix;
}

}  // namespace antstick
