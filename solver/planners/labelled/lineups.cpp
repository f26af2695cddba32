#include "solver/planners/labelled/lineups.hpp"

#include <algorithm>

#include "solver/model/random.hpp"

namespace antstick {

std::uint64_t hashOf(std::span<const Node> nodes) {
  std::uint64_t hash = 0;
  for (const Node node : nodes)
    hash = (hash + static_cast<std::uint32_t>(node)) * 0x9e3779b97f4a7c15U + (hash >> 40U);
  return Random(hash).next();
}

Lineups::Lineups(int length) : length_(length), perBlock_(std::max(1, (1 << 16) / std::max(1, length))) {}

std::pair<int, bool> Lineups::insert(std::span<const Node> row) {
  const auto hash = static_cast<std::uint32_t>(hashOf(row));
  const std::size_t mask = table_.size() - 1;
  std::size_t place = hash & mask;
  for (; table_[place].number >= 0; place = (place + 1) & mask) {
    const Entry entry = table_[place];
    if (entry.hash == hash && std::ranges::equal((*this)[entry.number], row)) return {entry.number, false};
  }
  if (size_ % perBlock_ == 0) blocks_.emplace_back().reserve(row.size() * perBlock_);
  blocks_.back().insert(blocks_.back().end(), row.begin(), row.end());
  table_[place] = {hash, size_};
  if (2 * ++size_ > countOf(table_)) grow();
  return {size_ - 1, true};
}

void Lineups::grow() {
  const std::vector<Entry> old = std::exchange(table_, std::vector<Entry>(2 * table_.size()));
  const std::size_t mask = table_.size() - 1;
  for (const Entry entry : old) {
    if (entry.number < 0) continue;
    std::size_t place = entry.hash & mask;
    while (table_[place].number >= 0) place = (place + 1) & mask;
    table_[place] = entry;
  }
}

}  // namespace antstick
