#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "solver/model/graph.hpp"

namespace antstick {

std::uint64_t hashOf(std::span<const Node> nodes);

/// A set of equally long rows of nodes, numbered as they come. Rows lie in large blocks, so that none ever
/// moves, and millions are freed at once.
class Lineups {
 public:
  explicit Lineups(int length);

  /// Its number, and whether it is new.
  std::pair<int, bool> insert(std::span<const Node> row);
  std::span<const Node> operator[](int number) const {
    return std::span(blocks_[number / perBlock_])
        .subspan(static_cast<std::size_t>(number % perBlock_) * length_, length_);
  }
  int size() const { return size_; }

 private:
  struct Entry {
    std::uint32_t hash = 0;
    int number = -1;
  };

  void grow();

  int length_;
  int perBlock_;
  int size_ = 0;
  std::vector<std::vector<Node>> blocks_;
  std::vector<Entry> table_ = std::vector<Entry>(64);
};

}  // namespace antstick
