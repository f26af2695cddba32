#pragma once

#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/model/graph.hpp"

namespace antstick {

/// A square table of distances.
class DistanceMatrix {
 public:
  /// All zeros. Throws `Error` for more rows than `limits::kMatrixRows`.
  explicit DistanceMatrix(int size);

  int size() const { return size_; }
  std::span<Distance> operator[](int row) { return std::span(cells_).subspan(offset(row), size_); }
  std::span<const Distance> operator[](int row) const {
    return std::span(cells_).subspan(offset(row), size_);
  }

 private:
  std::size_t offset(int row) const { return static_cast<std::size_t>(row) * size_; }

  int size_;
  std::vector<Distance> cells_;
};

/// One search per row. There must be as many columns as rows.
DistanceMatrix measureDistances(const Graph& graph, std::span<const Node> rows, std::span<const Node> columns,
                                int threads, Watch& watch);

}  // namespace antstick
