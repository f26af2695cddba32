#include "solver/planners/assign/transport.hpp"

#include "solver/planners/assign/flood.hpp"

namespace antstick {
namespace {

/// The primal-dual method. A round moves the potentials until every open node of one side has a free way
/// to the other side, then sends units along such ways. Rounds take turns from the starts and from the goals.
template <class Net>
class TransportSolver {
 public:
  TransportSolver(const Net& graph, Watch& watch)
      : graph_(graph),
        watch_(watch),
        net_(graph),
        distance_(graph.nodeCount()),
        visited_(graph.nodeCount()) {}

  Transport solve(std::span<const Node> starts, std::span<const Node> goals) {
    constexpr int kNodesPerUnitForBulk = 500;
    for (const Node start : starts) ++net_.surplus[start];
    for (const Node goal : goals) --net_.surplus[goal];
    int before = 2 * countOf(starts);
    for (bool fromStarts = true;; fromStarts = !fromStarts) {
      if (!stuck_.trap.empty()) return stuck_;
      const int left = findOpenNodes();
      if (left == 0) return net_.finish();
      watch_.report(countOf(starts) - left, countOf(starts));
      // Single units are cheaper to send, until a round places under a tenth of them while many are left.
      // There is no way back, because bulk rounds leave the units heaped on a few nodes.
      inBulk_ =
          inBulk_ || (left > 100 + graph_.nodeCount() / kNodesPerUnitForBulk && before - left < before / 10);
      before = left;
      if (fromStarts) {
        round<+1>(over_, countOf(under_));
      } else {
        round<-1>(under_, countOf(over_));
      }
    }
  }

 private:
  struct Hop {
    Node node;
    int tried;  ///< Directions tried so far; the last one leads to the next hop.
  };

  /// Returns the units that have yet to arrive.
  int findOpenNodes() {
    over_.clear();
    under_.clear();
    int left = 0;
    for (Node node = 0; node < graph_.nodeCount(); ++node) {
      if (net_.surplus[node] == 0) continue;
      (net_.surplus[node] > 0 ? over_ : under_).push_back(node);
      left += std::max(0, net_.surplus[node]);
    }
    return left;
  }

  template <int Sign>
  void round(const std::vector<Node>& sources, int sinkCount) {
    const std::vector<Node> sinks = movePotentials<Sign>(sources, sinkCount);
    if (countOf(sinks) < sinkCount) {
      markTrap<Sign>();
      return;
    }
    if (inBulk_) {
      Flood<Net, -Sign>(net_, watch_).run(sinks, sources);
      return;
    }
    ++pass_;
    for (const Node sink : sinks) {
      for (bool goesOn = true; goesOn && net_.surplus[sink] != 0;) goesOn = pull<-Sign>(sink);
    }
  }

  /// The nodes from which a unit could still get to a sink that no source reaches.
  template <int Sign>
  void markTrap() {
    stuck_ = {.trap = std::vector<bool>(graph_.nodeCount()), .isOutOfReach = Sign > 0};
    std::vector<Node> open{*std::ranges::find(Sign > 0 ? under_ : over_, kUnreached,
                                              [&](Node node) { return distance_[node]; })};
    stuck_.trap[open.front()] = true;
    while (!open.empty()) {
      const Node node = open.back();
      open.pop_back();
      for (int direction = 0; direction < net_.graph.degreeOf(node); ++direction) {
        const Node before = net_.graph.along(node, direction);
        if (stuck_.trap[before] || net_.template toll<-Sign>(node, direction, before) == kUnreached) continue;
        stuck_.trap[before] = true;
        open.push_back(before);
      }
    }
  }

  /// Dijkstra from all sources at once. Returns the sinks, nearest first.
  template <int Sign>
  std::vector<Node> movePotentials(const std::vector<Node>& sources, int sinkCount) {
    constexpr int kNodesBetweenChecks = 1 << 16;
    std::ranges::fill(distance_, kUnreached);
    queue_.reset();
    for (const Node source : sources) {
      distance_[source] = 0;
      queue_.push(source, 0);
    }
    std::vector<Node> sinks;
    for (int settled = 0; countOf(sinks) < sinkCount && !queue_.empty();) {
      const Node node = queue_.pop();
      const Distance here = queue_.key();
      if (distance_[node] != here) continue;
      if (++settled % kNodesBetweenChecks == 0) watch_.check();
      if (Sign * net_.surplus[node] < 0) sinks.push_back(node);
      for (int direction = 0; direction < graph_.degreeOf(node); ++direction) {
        const Node next = graph_.along(node, direction);
        const Distance there = here + net_.template toll<Sign>(node, direction, next);
        if (there >= distance_[next]) continue;
        distance_[next] = there;
        queue_.push(next, there);
      }
    }
    const Distance furthest = queue_.key();
    for (std::size_t node = 0; node < distance_.size(); ++node)
      net_.potential[node] += Sign * std::min(0, distance_[node] - furthest);
    return sinks;
  }

  /// Looks depth first for a free way from `origin` to an open node of the other side, and sends a unit along
  /// it.
  template <int Sign>
  bool pull(Node origin) {
    if (visited_[origin] == pass_) return false;
    watch_.check();
    visited_[origin] = pass_;
    way_.assign(1, {origin, 0});
    while (!way_.empty() && Sign * net_.surplus[way_.back().node] >= 0) {
      Hop& hop = way_.back();
      if (hop.tried == net_.graph.degreeOf(hop.node)) {
        way_.pop_back();
        continue;
      }
      const int direction = hop.tried++;
      const Node next = net_.graph.along(hop.node, direction);
      if (visited_[next] == pass_ || net_.template toll<Sign>(hop.node, direction, next) != 0) continue;
      visited_[next] = pass_;
      way_.push_back({next, 0});
    }
    for (std::size_t i = 1; i < way_.size(); ++i)
      net_.template send<Sign>(way_[i - 1].node, way_[i - 1].tried - 1, way_[i].node, 1);
    // Edges have no capacity, so the way stays open to others. Only dead ends stay closed for this pass.
    for (const Hop& hop : way_) visited_[hop.node] = 0;
    return !way_.empty();
  }

  const Net& graph_;
  Watch& watch_;
  Residual<Net> net_;
  std::vector<Node> over_;
  std::vector<Node> under_;
  std::vector<Distance> distance_;
  std::vector<std::int32_t> visited_;
  std::int32_t pass_ = 0;
  bool inBulk_ = false;
  BucketQueue queue_;
  std::vector<Hop> way_;
  Transport stuck_;
};

}  // namespace

Transport solveTransport(const Graph& graph, std::span<const Node> starts, std::span<const Node> goals,
                         Watch& watch) {
  if (!graph.isGrid() || graph.isDirected()) {
    const Skeleton skeleton(graph, starts, goals);
    return skeleton.fleshedOut(
        TransportSolver(skeleton, watch).solve(skeleton.nodesFor(starts), skeleton.nodesFor(goals)));
  }
  if (graph.degree() == 4) return TransportSolver(PlainGrid<4>(graph), watch).solve(starts, goals);
  return TransportSolver(PlainGrid<8>(graph), watch).solve(starts, goals);
}

}  // namespace antstick
