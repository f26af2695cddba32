#pragma once

#include <array>
#include <vector>

#include "solver/model/graph.hpp"

namespace antstick {

/// Dial's priority queue, for keys that never fall and never leap by more than twice the heaviest edge.
/// Among equal keys the newest comes first.
class BucketQueue {
 public:
  void reset(Distance firstKey = 0) {
    for (auto& bucket : buckets_) bucket.clear();
    key_ = firstKey;
    size_ = 0;
  }
  bool empty() const { return size_ == 0; }

  void push(Node node, Distance key) {
    buckets_[key & kMask].push_back(node);
    ++size_;
  }
  Node pop() {
    while (buckets_[key_ & kMask].empty()) ++key_;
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

  std::array<std::vector<Node>, kMask + 1> buckets_;
  Distance key_ = 0;
  std::size_t size_ = 0;
};

}  // namespace antstick
