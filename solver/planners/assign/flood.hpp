#pragma once

#include "solver/paths/search.hpp"
#include "solver/planners/assign/residual.hpp"

namespace antstick {

/// A maximum flow over the edges of no toll, by Goldberg's push-relabel. It moves units in bulk, which pays
/// when thousands must cross the map together. Units that cannot arrive stay wherever they have got to.
template <class Net, int Sign>
class Flood {
 public:
  Flood(Residual<Net>& net, const Watch& watch) : net_(net), watch_(watch) {}

  void run(std::vector<Node> active, const std::vector<Node>& drains) {
    while (!active.empty()) {
      measureHeights(drains);
      std::erase_if(active, [&](Node node) { return height_[node] == kUnreached; });
      // Heights raised one at a time go stale, so after some lifts they are measured afresh.
      for (liftsLeft_ = countOf(queue_) / 5 + 1; liftsLeft_ > 0 && !active.empty(); active.swap(next_)) {
        watch_.check();
        next_.clear();
        for (const Node node : active) discharge(node);
      }
    }
  }

 private:
  void measureHeights(const std::vector<Node>& drains) {
    constexpr std::size_t kNodesBetweenChecks = 1U << 16U;
    height_.assign(net_.graph.nodeCount(), kUnreached);
    queue_.clear();
    std::ranges::copy_if(drains, std::back_inserter(queue_),
                         [&](Node node) { return Sign * net_.surplus[node] < 0; });
    for (const Node drain : queue_) height_[drain] = 0;
    for (std::size_t i = 0; i < queue_.size(); ++i) {
      if (i % kNodesBetweenChecks == 0) watch_.check();
      const Node node = queue_[i];
      for (int direction = 0; direction < net_.graph.degreeOf(node); ++direction) {
        const Node above = net_.graph.along(node, direction);
        if (height_[above] != kUnreached || net_.template toll<-Sign>(node, direction, above) != 0) continue;
        height_[above] = height_[node] + 1;
        queue_.push_back(above);
      }
    }
  }

  void discharge(Node node) {
    Distance lifted = kUnreached;
    for (int direction = 0; direction < net_.graph.degreeOf(node); ++direction) {
      const Node next = net_.graph.along(node, direction);
      const int waiting = Sign * net_.surplus[node];
      const int units = net_.template slack<Sign>(node, direction, next) == 0
                            ? waiting
                            : std::min(waiting, net_.template undoable<Sign>(node, direction));
      if (units <= 0) continue;
      if (height_[next] >= height_[node]) {
        lifted = std::min(lifted, height_[next] + 1);
        continue;
      }
      if (Sign * net_.surplus[next] <= 0 && Sign * net_.surplus[next] + units > 0) next_.push_back(next);
      net_.template send<Sign>(node, direction, next, units);
      if (units == waiting) return;
    }
    --liftsLeft_;
    height_[node] = lifted;
    if (lifted < kUnreached) next_.push_back(node);
  }

  Residual<Net>& net_;
  const Watch& watch_;
  std::vector<Distance> height_;
  std::vector<Node> queue_;
  std::vector<Node> next_;
  int liftsLeft_ = 0;
};

}  // namespace antstick
