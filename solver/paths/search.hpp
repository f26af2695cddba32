#pragma once

#include <limits>
#include <vector>

#include "solver/model/graph.hpp"
#include "solver/model/route.hpp"
#include "solver/paths/bucket_queue.hpp"

namespace antstick {

class Landmarks;

inline constexpr Distance kUnreached = std::numeric_limits<Distance>::max() / 4;

/// A shortest route from `start` to the node that `distances` lead to. It takes the first direction that will
/// do.
Route descend(const Graph& graph, std::span<const Distance> distances, Node start);

/// Shortest-path searches on one graph. It reuses its arrays, so a search costs only what it touches.
class Search {
 public:
  explicit Search(const Graph& graph);

  /// Calls `visit(node, distance)` on the nodes by rising distance from `source`, until it returns false.
  template <class Visit>
  void explore(Node source, Visit visit) {
    begin(source);
    if (graph_.isWeighted()) {
      exploreByBuckets(source, visit);
    } else {
      exploreByBreadth(visit);
    }
  }
  void exploreAll(Node source) {
    explore(source, [](Node, Distance) { return true; });
  }
  /// Exact for the nodes that the last search visited.
  Distance distanceTo(Node node) const { return distance_[node]; }
  std::span<const Distance> distances() const { return distance_; }

  /// A shortest route, by A*. It has no cells if there is none.
  Route shortestRoute(Node start, Node goal, const Landmarks* landmarks = nullptr);

 private:
  void begin(Node source);

  /// Records a shorter way to `node`, if this is one.
  bool improve(Node node, Distance distance) {
    if (distance >= distance_[node]) return false;
    if (distance_[node] == kUnreached) touched_[touchedCount_++] = node;
    distance_[node] = distance;
    return true;
  }

  template <class Visit>
  void exploreByBreadth(Visit& visit) {
    // The touched nodes double as the queue. Locals, because the stores below could alias the members.
    Node* const queue = touched_.data();
    Distance* const distance = distance_.data();
    int tail = touchedCount_;
    for (int head = 0; head < tail && visit(queue[head], distance[queue[head]]); ++head) {
      const Distance further = distance[queue[head]] + 1;
      for (const Node next : graph_.neighbours(queue[head])) {
        if (distance[next] != kUnreached) continue;
        distance[next] = further;
        queue[tail++] = next;
      }
    }
    touchedCount_ = tail;
  }

  template <class Visit>
  void exploreByBuckets(Node source, Visit& visit) {
    queue_.reset();
    queue_.push(source, 0);
    while (!queue_.empty()) {
      const Node node = queue_.pop();
      if (distance_[node] != queue_.key()) continue;
      if (!visit(node, distance_[node])) return;
      for (const Node next : graph_.neighbours(node)) {
        const Distance distance = distance_[node] + graph_.weight(node, next);
        if (improve(next, distance)) queue_.push(next, distance);
      }
    }
  }

  Graph graph_;
  std::vector<Distance> distance_;
  std::vector<Node> touched_;
  int touchedCount_ = 0;
  BucketQueue queue_;
};

}  // namespace antstick
