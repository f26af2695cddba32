#pragma once

#include <array>
#include <vector>

#include <queue>

#include "solver/model/graph.hpp"

namespace antstick {

/// Dial's priority queue, for keys that never fall. They leap far only over one-way edges, and then wait in a
/// heap. Among equal keys the newest comes first.
class BucketQueue {
 public:
  void reset(Distance firstKey = 0) {
    for (auto& bucket : buckets_) bucket.clear();
    far_ = {};
    key_ = firstKey;
    size_ = 0;
  }
  bool empty() const { return size_ == 0; }

  void push(Node node, Distance key) {
    if (key - key_ > kMask) [[unlikely]] {
      far_.emplace(key, node);
    } else {
      buckets_[key & kMask].push_back(node);
    }
    ++size_;
  }
  Node pop() {
    while (buckets_[key_ & kMask].empty()) advance();
    auto& bucket = buckets_[key_ & kMask];
    const Node node = bucket.back();
    bucket.pop_back();
    --size_;
    return node;
  }
  /// The key of the node popped last.
  Distance key() const { return key_; }

 private:
  static constexpr int kMask = 31;
  static_assert(2 * kHeaviest <= kMask);

  void advance() {
    ++key_;
    if (far_.empty()) [[likely]]
      return;
    if (far_.size() == size_) key_ = far_.top().first;
    for (; !far_.empty() && far_.top().first - key_ <= kMask; far_.pop())
      buckets_[far_.top().first & kMask].push_back(far_.top().second);
  }

  std::array<std::vector<Node>, kMask + 1> buckets_;
  std::priority_queue<std::pair<Distance, Node>, std::vector<std::pair<Distance, Node>>, std::greater<>> far_;
  Distance key_ = 0;
  std::size_t size_ = 0;
};

}  // namespace antstick
