#include "solver/planners/fleet/annealer.hpp"

#include <cmath>
#include <numbers>

#include "solver/control/parallel.hpp"

namespace antstick {

namespace {

/// The poses that a step searches without a step time.
constexpr double kWorkPerAgent = 13;
constexpr double kWorkInACrowd = 18;
constexpr double kWorkPerFleet = 1500;
constexpr double kWorkPerNode = 1.8;
/// What a chain may lose on average as a step begins: a fifth of a wait.
constexpr double kHeat = 0.2 * kStepPrice * Window::kUsualWeight;

/// Halves the nodes again and again, by lines that stand upright on each other.
void divide(std::span<std::pair<Position, Node>> nodes, double angle, int first, int count, double bias,
            std::vector<std::uint8_t>& cut) {
  if (count == 1) {
    for (const auto& [position, node] : nodes) cut[node] = static_cast<std::uint8_t>(first);
    return;
  }
  const double cosine = std::cos(angle);
  const double sine = std::sin(angle);
  const int half = count / 2;
  const auto middle = static_cast<std::size_t>(static_cast<double>(nodes.size()) * (half + bias) / count);

  std::ranges::nth_element(nodes, nodes.begin() + static_cast<std::ptrdiff_t>(middle), {},
                           [&](const auto& each) {
                             const auto& [position, node] = each;
                             return std::pair(position.x * cosine + position.y * sine, node);
                           });
  divide(nodes.first(middle), angle + std::numbers::pi / 2, first, half, bias, cut);
  divide(nodes.subspan(middle), angle + std::numbers::pi / 2, first + half, count - half, bias, cut);
}

/// A fixed effort must not depend on the machine.
int laneCount(const Window& window, const Options& options) {
  constexpr int kMost = 64;
  // A diagonal move looks at nodes beside its own.
  if (window.floor().graph().degree() == 8) return 1;
  if (options.stepTime)
    return std::clamp(window.agentCount() / 40, 1, std::min(kMost, threadCount(options.threads)));
  return static_cast<int>(std::bit_floor(static_cast<unsigned>(std::clamp(window.agentCount() / 200, 1, 8))));
}

}  // namespace

Annealer::Annealer(Window& window, const Options& options, const Watch& watch)
    : window_(window), options_(options), watch_(watch), territoryOf_(window.agentCount()) {
  const Graph& graph = window.floor().graph();

  const int lanes = laneCount(window, options);
  for (int lane = 0; lane < lanes; ++lane)
    lanes_.push_back(std::make_unique<Lane>(Lane{Chains(window, Random(options.seed).next() + lane)}));
  rounds_ = lanes == 1 ? 1 : options.stepTime ? 8 : 2;
  std::vector<std::pair<Position, Node>> nodes;
  for (Node node = 0; lanes > 1 && node < graph.nodeCount(); ++node)
    nodes.emplace_back(graph.map().positionOf(graph.cellOf(node)), node);
  constexpr int kCuts = 12;
  for (int index = 0; index < (lanes == 1 ? 1 : kCuts); ++index) {
    watch.check();
    // One that follows another lies across it.
    divide(nodes, index * 5 * std::numbers::pi / kCuts, 0, lanes, 0.12 * (index % 3 - 1),
           cuts_.emplace_back(graph.nodeCount()));
  }
}

void Annealer::improve(double begun) {
  for (int round = 0; round < rounds_; ++round) {
    cut();
    forEachInParallel(countOf(lanes_), options_.threads,
                      [&](int lane) { anneal(*lanes_[lane], round, begun); });
  }
}

void Annealer::cut() {
  const std::vector<std::uint8_t>& ofNode = cuts_[cutsMade_++ % cuts_.size()];
  for (int lane = 0; lane < countOf(lanes_); ++lane) {
    lanes_[lane]->chains.confineTo({ofNode.data(), territoryOf_.data(), static_cast<std::uint8_t>(lane)});
    lanes_[lane]->agents.clear();
  }
  for (AgentId agent = 0; agent < window_.agentCount(); ++agent) {
    std::uint8_t territory = ofNode[window_.nodeOf(agent)];
    for (int time = 1; time <= window_.length(); ++time) {
      if (ofNode[window_.nodeOf(agent, time)] != territory) territory = Territory::kNone;
    }
    territoryOf_[agent] = territory;
    if (territory != Territory::kNone) lanes_[territory]->agents.push_back(agent);
  }
}

void Annealer::anneal(Lane& lane, int round, double begun) {
  Chains& chains = lane.chains;
  const Total workBefore = chains.work();
  const double density = static_cast<double>(window_.agentCount()) / window_.floor().graph().nodeCount();
  // On a large map the tables take most of the time, so more search costs little.
  const double forFleet = std::max(kWorkPerFleet, std::min(kWorkPerNode * window_.floor().graph().nodeCount(),
                                                           kWorkPerAgent * window_.agentCount()));
  const double fixedWork =
      (kWorkPerAgent + kWorkInACrowd * density * density + forFleet / window_.agentCount()) *
      countOf(lane.agents) / rounds_;
  // How much of the step's effort is spent.
  const auto share = [&] {
    if (options_.stepTime) return (watch_.elapsed() - begun) / *options_.stepTime;
    return (round + static_cast<double>(chains.work() - workBefore) / fixedWork) / rounds_;
  };
  const double end = (round + 1.0) / rounds_;
  double heat = 0;
  for (int pass = 0, tries = 0;; ++pass) {
    chains.random().shuffle(lane.agents);
    if (pass == 0)
      std::ranges::stable_sort(lane.agents, std::greater(),
                               [&](AgentId agent) { return window_[agent].weight; });
    const int triesBefore = tries;
    for (const AgentId agent : lane.agents) {
      if (window_[agent].loss == 0) continue;
      if (tries++ % 4 == 0) {
        if (watch_.shouldSettle()) return;
        const double spent = share();
        // However short the time, the first agent has its turn.
        if (spent >= end && tries > 1) return;
        heat = kHeat * std::max(0.0, 1 - spent);
      }
      chains.tryFrom(agent, static_cast<Total>(-heat * std::log(1 - chains.random().unit())));
    }
    if (tries == triesBefore) return;
  }
}

}  // namespace antstick
