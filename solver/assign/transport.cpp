#include "solver/assign/transport.hpp"

#include "solver/paths/search.hpp"

namespace antstick {
namespace {

/// The primal-dual method. A round moves the potentials until every open end of one side has a free way
/// to the other side, then pushes units along such ways. Rounds take turns from the starts and from the
/// goals, which `Sign` tells apart: seen from the goals, every flow, surplus and potential is negated.
template <int Degree>
class TransportSolver {
 public:
  TransportSolver(const Graph& graph, Watch& watch)
      : graph_(graph),
        watch_(watch),
        flow_(static_cast<std::size_t>(graph.nodeCount()) * Degree),
        potential_(graph.nodeCount()),
        surplus_(graph.nodeCount()),
        distance_(graph.nodeCount(), kUnreached),
        visited_(graph.nodeCount()) {}

  Transport solve(std::span<const Node> starts, std::span<const Node> goals) {
    for (const Node start : starts) ++surplus_[start];
    for (const Node goal : goals) --surplus_[goal];
    std::vector<Node> openStarts(starts.begin(), starts.end());
    std::vector<Node> openGoals(goals.begin(), goals.end());
    for (bool fromStarts = true;; fromStarts = !fromStarts) {
      std::erase_if(openStarts, [&](Node node) { return surplus_[node] == 0; });
      std::erase_if(openGoals, [&](Node node) { return surplus_[node] == 0; });

      if (openStarts.empty()) return {std::move(flow_), std::move(potential_)};
      watch_.report(countOf(starts) - countOf(openStarts), countOf(starts));
      if (fromStarts) {
        round<+1>(openStarts, countOf(openGoals));
      } else {
        round<-1>(openGoals, countOf(openStarts));
      }
    }
  }

 private:
  struct Hop {
    Node node;
    int tried;  ///< Directions tried so far; the last one leads to the next hop.
  };

  std::int32_t& flow(Node node, int direction) {
    return flow_[static_cast<std::size_t>(node) * Degree + direction];
  }

  /// The reduced cost of sending a unit from `node` to `next`. Undoing a unit that came that way is free.
  template <int Sign>
  Distance toll(Node node, int direction, Node next) {
    if (Sign * flow(node, direction) < 0) return 0;
    return graph_.weight(node, next) + Sign * (potential_[node] - potential_[next]);
  }

  template <int Sign>
  void round(const std::vector<Node>& sources, int sinkCount) {
    const std::vector<Node> sinks = movePotentials<Sign>(sources, sinkCount);
    ++pass_;
    for (const Node sink : sinks) pull<-Sign>(sink);
  }

  /// Dijkstra from all sources at once. Returns the sinks, nearest first.
  template <int Sign>
  std::vector<Node> movePotentials(const std::vector<Node>& sources, int sinkCount) {
    constexpr std::size_t kNodesBetweenChecks = 1U << 16U;
    std::ranges::fill(distance_, kUnreached);
    settled_.clear();
    queue_.reset();
    for (const Node source : sources) {
      distance_[source] = 0;
      queue_.push(source, 0);
    }
    std::vector<Node> sinks;
    while (countOf(sinks) < sinkCount) {
      const Node node = queue_.pop();
      const Distance here = queue_.key();
      if (distance_[node] != here) continue;
      settled_.push_back(node);
      if (settled_.size() % kNodesBetweenChecks == 0) watch_.check();
      if (Sign * surplus_[node] < 0) sinks.push_back(node);
      const auto neighbours = graph_.neighbours(node);
      for (int direction = 0; direction < Degree; ++direction) {
        const Node next = neighbours[direction];
        if (distance_[next] <= here) continue;
        const Distance there = here + toll<Sign>(node, direction, next);
        if (there >= distance_[next]) continue;
        distance_[next] = there;
        queue_.push(next, there);
      }
    }
    for (const Node node : settled_) potential_[node] += Sign * (distance_[node] - queue_.key());
    return sinks;
  }

  /// Looks depth first for a free way from `origin` to an open end of the other side, and sends a unit along
  /// it.
  template <int Sign>
  void pull(Node origin) {
    if (visited_[origin] == pass_) return;
    watch_.check();
    visited_[origin] = pass_;
    way_.assign(1, {origin, 0});
    while (!way_.empty() && Sign * surplus_[way_.back().node] >= 0) {
      Hop& hop = way_.back();
      if (hop.tried == Degree) {
        way_.pop_back();
        continue;
      }
      const int direction = hop.tried++;
      const Node next = graph_.neighbours(hop.node)[direction];
      if (visited_[next] == pass_ || toll<Sign>(hop.node, direction, next) != 0) continue;
      visited_[next] = pass_;
      way_.push_back({next, 0});
    }
    if (way_.empty()) return;
    surplus_[origin] -= Sign;
    surplus_[way_.back().node] += Sign;
    for (std::size_t i = 0; i + 1 < way_.size(); ++i) {
      const int direction = way_[i].tried - 1;
      flow(way_[i].node, direction) += Sign;
      flow(way_[i + 1].node, Graph::opposite(direction)) -= Sign;
    }
    // Edges have no capacity, so the way stays open to others. Only dead ends stay closed for this pass.
    for (const Hop& hop : way_) visited_[hop.node] = 0;
  }

  const Graph& graph_;
  Watch& watch_;
  std::vector<std::int32_t> flow_;
  std::vector<Distance> potential_;
  std::vector<std::int32_t> surplus_;
  std::vector<Distance> distance_;
  std::vector<std::int32_t> visited_;
  std::int32_t pass_ = 0;
  BucketQueue queue_;
  std::vector<Node> settled_;
  std::vector<Hop> way_;
};

}  // namespace

Transport solveTransport(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                         Watch& watch) {
  if (graph.degree() == 4) return TransportSolver<4>(graph, watch).solve(starts, goals);
  return TransportSolver<8>(graph, watch).solve(starts, goals);
}

}  // namespace antstick
