#include "solver/planners/fleet/guidance.hpp"

#include <cmath>

#include "solver/control/lockstep.hpp"
#include "solver/model/random.hpp"
#include "solver/planners/fleet/goal_tables.hpp"

namespace antstick {

namespace {

/// Sends the traffic for one goal at a time down its cheapest ways.
class Pouring {
 public:
  explicit Pouring(const Floor& floor)
      : flows(floor.graph().arcCount()), floor_(floor), search_(floor), mass_(floor.poseCount()) {}

  /// `sources` has a share of 1 in all, per node. Only the nearest `share` of it sets out, but with all the
  /// traffic.
  void pour(Node goal, const std::vector<float>& sources, float share, const Watch& watch) {
    search_.run(goal, watch);
    const std::span<const Pose> order = search_.order();
    std::size_t end = 0;
    float sum = 0;
    for (; end < order.size() && sum < share; ++end)
      sum += mass_[order[end]] =
          sources[floor_.nodeOf(order[end])] / static_cast<float>(floor_.posesPerNode());
    while (sum > 0 && end-- > 0) passOn(order[end], sum);
  }

  /// Per arc, and in steps over all arcs and turns.
  std::vector<float> flows;
  double steps = 0;

 private:
  void passOn(Pose pose, float sum) {
    const float mass = mass_[pose];
    const int price = search_.priceOf(pose);
    if (mass == 0 || price == 0) return;
    Pose next = -1;
    floor_.forEachMove(pose, [&](Pose to, int step) {
      if (next < 0 && search_.priceOf(to) + step == price) next = to;
    });
    mass_[next] += mass;
    steps += mass / sum;
    const Node node = floor_.nodeOf(pose);
    if (floor_.nodeOf(next) == node) return;
    const std::span<const Node> ahead = floor_.graph().neighbours(node);
    flows[floor_.graph().firstArc(node) + (std::ranges::find(ahead, floor_.nodeOf(next)) - ahead.begin())] +=
        mass / sum;
  }

  const Floor& floor_;
  PriceSearch search_;
  std::vector<float> mass_;
};

/// Where the agents stand when they set out for a first errand, or for a later one.
std::vector<float> sourcesOf(const Demand& demand, int nodes, bool forFirst) {
  std::vector<float> sources(nodes);
  float count = 0;
  for (const std::vector<Node>& errands : demand.tasks) {
    for (const Node node :
         forFirst ? std::span(errands).last(1) : std::span(errands).first(errands.size() - 1)) {
      ++sources[node];
      ++count;
    }
  }
  for (float& source : sources) source /= std::max(count, 1.0F);
  return sources;
}

/// Whether two agents cannot pass each other there.
bool isInAisle(const Graph& graph, Node node) {
  return std::ranges::count_if(graph.adjacent(node), [&](Node next) { return next != node; }) <= 2;
}

/// `flows` are in agents per step.
void setTolls(Floor& floor, const std::vector<float>& flows, const Demand& demand) {
  // On a full map, no way is any emptier.
  const double following = 0.4 + 0.6 * roomFor(demand.agents, floor.graph());
  const Graph& graph = floor.graph();
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    const std::span<const Node> around = graph.adjacent(node);
    const auto arcInto = [&](int direction) {
      return graph.firstArc(around[direction]) + graph.opposite(node, direction);
    };
    double entering = 0;
    for (int direction = 0; direction < countOf(around); ++direction)
      entering += around[direction] != node ? flows[arcInto(direction)] : 0;
    for (int direction = 0; direction < countOf(around); ++direction) {
      if (around[direction] == node) continue;
      const double along = flows[arcInto(direction)];
      const double against = flows[graph.firstArc(node) + direction];
      // Meeting head on is worst, and the more so in an aisle and in dense traffic. Crossing and following
      // cost a little.
      const double meeting = isInAisle(graph, node) && isInAisle(graph, around[direction]) ? 22 : 2;
      const double steps = std::min(14.0, demand.headOn * against * (meeting + 25 * (along + against))) +
                           (entering - along) / 2 + following * entering * (1 + entering);
      floor.setToll(arcInto(direction),
                    static_cast<int>(std::lround(std::min<double>(kStepPrice * steps, kHighestToll))));
    }
  }
}

}  // namespace

void guide(Floor& floor, const Demand& demand, int threads, const Watch& watch) {
  constexpr int kLanes = 2;

  constexpr int kGoalsPerLane = 2;
  constexpr float kNearbyShare = 0.05F;
  for (std::size_t arc = 0; arc < floor.tolls().size(); ++arc) floor.setToll(arc, 0);
  if (demand.tasks.empty()) return;
  // The fuller the map and the larger the fleet, the more depends on lanes that fit together. On a large map,
  // a round is dear.
  const int rounds = std::max(400 - static_cast<int>(336 * roomFor(demand.agents, floor.graph())),
                              std::min({demand.agents * 2 / 5, 400, 8'000'000 / floor.poseCount()}));
  const int nodes = floor.graph().nodeCount();
  const std::array sources{sourcesOf(demand, nodes, false), sourcesOf(demand, nodes, true)};
  std::vector<std::pair<Node, bool>> goals;
  for (const std::vector<Node>& errands : demand.tasks) {
    for (const Node& node : errands) goals.emplace_back(node, &node == errands.data());
  }
  Random(0).shuffle(goals);
  std::vector<Pouring> lanes(kLanes, Pouring(floor));
  std::vector<float> flows(floor.graph().arcCount());
  int round = 0;
  const auto pour = [&](int lane) {
    for (int index = 0; index < kGoalsPerLane; ++index) {
      const auto [goal, isFirst] = goals[((round * kLanes + lane) * kGoalsPerLane + index) % goals.size()];
      lanes[lane].pour(goal, sources[isFirst ? 1 : 0], isFirst && demand.choosesNearby ? kNearbyShare : 2,
                       watch);
    }
  };
  const auto blend = [&] {
    // Early traffic took ways that nobody takes any more, so it fades.
    const double weight = 3.0 / (round + 3);
    double steps = 0;
    for (Pouring& lane : lanes) steps += std::exchange(lane.steps, 0);
    // The journeys that begin in a step, for each one that was poured.
    double scale = demand.agents / std::max(steps, 1.0);
    if (demand.rate)
      scale =
          std::min(scale, *demand.rate * countOf(goals) / countOf(demand.tasks) / (kLanes * kGoalsPerLane));
    // No agent meets its own traffic, so one that is alone takes the shortest ways.
    scale *= 1 - 1.0 / std::max(1, demand.agents);
    for (std::size_t arc = 0; arc < flows.size(); ++arc) {
      double poured = 0;
      for (Pouring& lane : lanes) poured += std::exchange(lane.flows[arc], 0.0F);
      flows[arc] += static_cast<float>(weight * (poured * scale - flows[arc]));
    }
    setTolls(floor, flows, demand);
    return ++round < rounds;
  };
  runInLockstep(kLanes, threads, pour, blend);
}

std::vector<PlaceMove> preferredMoves(const Floor& floor) {
  const Graph& graph = floor.graph();
  std::vector<PlaceMove> moves;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    for (int direction = 0; direction < countOf(graph.neighbours(node)); ++direction) {
      const Node next = graph.neighbours(node)[direction];
      if (next != node && graph.predecessors(node)[direction] == next &&
          floor.tolls()[graph.firstArc(next) + graph.opposite(node, direction)] >=
              floor.tolls()[graph.firstArc(node) + direction] + kStepPrice / 2)
        moves.emplace_back(graph.cellOf(node), graph.cellOf(next));
    }
  }
  return moves;
}

}  // namespace antstick
