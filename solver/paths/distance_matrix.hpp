#pragma once

#include <memory>
#include <span>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"

namespace antstick {

/// A square table of distances.
class DistanceMatrix {
 public:
  /// Leaves the entries unset, so that a large one costs no time until it is filled.
  /// Throws `Error` for more rows than `limits::kMatrixRows`.
  explicit DistanceMatrix(int size);

  int size() const { return size_; }
  std::span<Distance> operator[](int row) { return {cells_.get() + offset(row), offset(1)}; }
  std::span<const Distance> operator[](int row) const { return {cells_.get() + offset(row), offset(1)}; }

  /// Row after row.
  std::span<const Distance> all() const { return {cells_.get(), offset(size_)}; }

  /// For an assignment: puts a cost in the place of `kUnreached` that outweighs all others together, and
  /// returns it. Throws `Error` if that would be too large to count with.
  Distance priceUnreached();

 private:
  std::size_t offset(int row) const { return static_cast<std::size_t>(row) * size_; }

  int size_;
  std::unique_ptr<Distance[]> cells_;  // NOLINT(modernize-avoid-c-arrays): a vector would fill it.
};

/// Sees a row's distance to every node.
using RowObserver = std::function<void(int row, std::span<const Distance>)>;

/// One search per row. If there are more columns than rows, rows of zeros make it square. An observer sees
/// the rows in order.
DistanceMatrix measureDistances(const Graph& graph, std::span<const Node> rows, std::span<const Node> columns,
                                int threads, Watch& watch, const RowObserver& observer = {});

}  // namespace antstick
