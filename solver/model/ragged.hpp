#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace antstick {

/// Rows of any length in one block of memory, for millions of short ones. Only the last row can grow.
template <class Item>
class Ragged {
 public:
  void beginRow() { starts_.push_back(static_cast<std::uint32_t>(items_.size())); }
  void add(const Item& item) { items_.push_back(item); }
  void append(std::span<const Item> items) { items_.insert(items_.end(), items.begin(), items.end()); }

  std::span<const Item> operator[](std::size_t row) const {
    const std::size_t end = row + 1 < starts_.size() ? starts_[row + 1] : items_.size();
    return std::span(items_).subspan(starts_[row], end - starts_[row]);
  }
  std::size_t size() const { return starts_.size(); }
  std::span<const Item> items() const { return items_; }
  std::size_t bytes() const { return items_.size() * sizeof(Item) + starts_.size() * sizeof(std::uint32_t); }

 private:
  std::vector<Item> items_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace antstick
