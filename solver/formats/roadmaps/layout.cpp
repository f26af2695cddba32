#include <algorithm>
#include <utility>

#include <queue>

#include "solver/formats/roadmaps/geometry.hpp"
#include "solver/model/random.hpp"

namespace antstick {
namespace {

using Adjacency = std::vector<std::vector<std::pair<int, double>>>;

/// Two vertices that should lie so far apart.
struct Spring {
  int one;
  int other;
  double length;
};

/// Sparse stress, lowered by stochastic descent (Zheng, Pawar and Goodman 2018), on one connected part.
class PartLayout {
 public:
  PartLayout(const Adjacency& edges, std::vector<double>& distance, std::vector<Network::Vertex>& vertices,
             int seed)
      : edges_(edges), distance_(distance), vertices_(vertices) {
    measureFrom(seed);
  }

  const std::vector<int>& members() const { return members_; }

  /// `effort` is how many springs may be relaxed for each vertex.
  void run(int effort) {
    constexpr int kRounds = 30;
    const int pivots = std::min(countOf(members_), std::clamp(effort / kRounds, 4, 200));
    const std::vector<int> all = members_;
    std::vector<double> nearest(all.size(), 1e300);
    double span = 1e-9;
    int pivot = all.back();
    for (int count = 0; count < pivots; ++count) {
      measureFrom(pivot);
      if (count == 0) span = std::max(span, distance_[members_.back()]);
      for (std::size_t index = 0; index < all.size(); ++index) {
        const double distance = distance_[all[index]];
        // The first two pivots lie at the ends of the part, and the next two at its sides.
        Position& position = vertices_[all[index]].position;
        if (count < 4)
          (count < 2 ? position.x : position.y) +=
              (count % 2 == 0 ? 1 : -1) * distance * distance / (2 * span);
        if (all[index] != pivot && effort >= kRounds) springs_.push_back({all[index], pivot, distance});
        nearest[index] = std::min(nearest[index], distance);
      }
      pivot = all[std::ranges::max_element(nearest) - nearest.begin()];
    }
    for (const int vertex : all) {
      vertices_[vertex].position.y += 0.1 * random_.unit();
      for (const auto& [other, length] : edges_[vertex]) springs_.push_back({vertex, other, length});
    }
    const int rounds = effort >= kRounds ? kRounds : 3;
    for (int round = 0; round < rounds; ++round)
      relax(span * span * std::pow(0.02 / (span * span), (round + 1.0) / rounds));
  }

 private:
  void measureFrom(int source) {
    for (const int vertex : std::exchange(members_, {})) distance_[vertex] = -1;
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> open;
    for (open.emplace(0, source); !open.empty();) {
      const auto [distance, vertex] = open.top();
      open.pop();
      if (distance_[vertex] >= 0) continue;
      distance_[vertex] = distance;
      members_.push_back(vertex);
      for (const auto& [other, length] : edges_[vertex]) {
        if (distance_[other] < 0) open.emplace(distance + length, other);
      }
    }
  }

  void relax(double rate) {
    random_.shuffle(springs_);
    for (const Spring& spring : springs_) {
      Position& one = vertices_[spring.one].position;
      Position& other = vertices_[spring.other].position;
      const double apart = std::max(1e-9, distanceBetween(one, other));
      const double share =
          std::min(1.0, rate / (spring.length * spring.length)) * (apart - spring.length) / apart / 2;
      std::tie(one, other) = std::pair(pointBetween(one, other, share), pointBetween(other, one, share));
    }
  }

  const Adjacency& edges_;
  std::vector<double>& distance_;
  std::vector<Network::Vertex>& vertices_;
  /// By rising distance from the last source.
  std::vector<int> members_;
  std::vector<Spring> springs_;
  Random random_{1};
};

/// Turns a part so that it is wider than tall, and puts its corner on the origin. Returns its size.
Position straighten(const std::vector<int>& members, std::vector<Network::Vertex>& vertices) {
  Position mean;
  for (int count = 0; const int vertex : members)
    mean = pointBetween(mean, vertices[vertex].position, 1.0 / ++count);
  double skew = 0;
  double excess = 0;
  for (const int vertex : members) {
    const Position offset{vertices[vertex].position.x - mean.x, vertices[vertex].position.y - mean.y};
    skew += 2 * offset.x * offset.y;
    excess += offset.x * offset.x - offset.y * offset.y;
  }
  const double angle = std::atan2(skew, excess) / 2;
  Position least{1e300, 1e300};
  for (const int vertex : members) {
    Position& position = vertices[vertex].position;
    position = {position.x * std::cos(angle) + position.y * std::sin(angle),
                position.y * std::cos(angle) - position.x * std::sin(angle)};
    least = {std::min(least.x, position.x), std::min(least.y, position.y)};
  }
  Position size;
  for (const int vertex : members) {
    Position& position = vertices[vertex].position;
    position = {position.x - least.x, position.y - least.y};
    size = {std::max(size.x, position.x), std::max(size.y, position.y)};
  }
  return size;
}

}  // namespace

void layOut(Network& network) {
  constexpr int kEffort = 3'000'000;
  constexpr double kGap = 3;
  // In steps, but no edge so long that it would dwarf the rest.
  Adjacency edges(network.vertices.size());
  for (const Network::Edge& edge : network.edges) {
    const auto steps = static_cast<double>(std::min<Total>(network.stepsFor(edge.length), 1000));
    edges[edge.from].emplace_back(edge.to, steps);
    edges[edge.to].emplace_back(edge.from, steps);
  }
  for (Network::Vertex& vertex : network.vertices) vertex.position = {};
  std::vector<double> distance(edges.size(), -1);
  std::vector<std::pair<Position, std::vector<int>>> parts;
  double area = 0;
  for (int seed = 0; seed < countOf(edges); ++seed) {
    if (distance[seed] >= 0) continue;
    PartLayout part(edges, distance, network.vertices, seed);
    part.run(kEffort / countOf(edges));
    const Position size =
        parts.emplace_back(straighten(part.members(), network.vertices), part.members()).first;
    area += (size.x + kGap) * (size.y + kGap);
  }
  // The parts stand in rows.
  Position corner;
  double below = 0;
  for (const auto& [size, members] : parts) {
    if (corner.x > 0 && corner.x + size.x > 1.4 * std::sqrt(area)) corner = {0, below};
    for (const int vertex : members) {
      Position& position = network.vertices[vertex].position;
      position = {corner.x + position.x, corner.y + position.y};
    }
    corner.x += size.x + kGap;
    below = std::max(below, corner.y + size.y + kGap);
  }
  // The positions are lengths like any other.
  for (Network::Vertex& vertex : network.vertices) {
    const double unit = network.stepLength == Network::kStepPerEdge ? 1 : std::min(network.stepLength, 100.0);
    vertex.position = {vertex.position.x * unit, vertex.position.y * unit};
  }
  network.walls.clear();
  network.yIsUp = false;
  network.isLaidOut = true;
}

}  // namespace antstick
