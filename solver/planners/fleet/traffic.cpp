#include "solver/planners/fleet/traffic.hpp"

#include <cmath>

#include "solver/model/error.hpp"
#include "solver/model/words.hpp"

namespace antstick {

namespace {

std::vector<Pose> posesAt(const Floor& floor, const Instance& instance, const Run* past, Step step) {
  return mapped(numbersBelow(instance.agentCount()), [&](AgentId agent) {
    return floor.poseOf(
        floor.graph().nodeAt(past != nullptr ? past->plan.at(agent, step) : instance.starts[agent]),
        past != nullptr && instance.turns ? past->plan.headings[agent][step] : Heading::East);
  });
}

std::set<PlaceMove> movesBarredBy(std::span<const Blockade> blocks, const Graph& graph) {
  std::set<PlaceMove> barred;
  for (const Blockade& block : blocks) {
    for (Node node = 0; node < graph.nodeCount(); ++node) {
      for (const Node next : graph.neighbours(node)) {
        if (next != node && block.bars(graph.map(), graph.cellOf(node), graph.cellOf(next)))
          barred.emplace(graph.cellOf(node), graph.cellOf(next));
      }
    }
  }
  return barred;
}

}  // namespace

Traffic::Traffic(const Graph& graph, const Run& run, Demand demand, const Watch& watch, const Run* past,
                 Step step)
    : openGraph_(graph),
      run_(run),
      watch_(watch),
      demand_(std::move(demand)),
      floor_(graph, run.instance.turns),
      tables_(floor_, run.options.threads, watch),
      crowding_(0.5 * run.instance.agentCount() / std::max(1, graph.nodeCount())),
      window_(floor_, posesAt(floor_, run.instance, past, step), windowLength()),
      annealer_(window_, run.options, watch),
      rightOfWay_(window_, run.options.seed) {}

bool Traffic::obey(Step step) {
  const std::vector<Blockade> blocks = blocksAt(run_.changes(), step);
  if (blocks == blocks_) return false;
  const auto lasting = [](const std::vector<Blockade>& list) {
    return std::ranges::count(list, std::optional<Step>(), &Blockade::steps);
  };
  const bool isNewMap = !blocks_ || lasting(blocks) != lasting(*blocks_);
  const bool isNews = blocks_ || !blocks.empty();
  blocks_ = blocks;
  if (isNews) {
    floor_.reopen(Graph(openGraph_.map(), [&] { watch_.check(); }, movesBarredBy(blocks, openGraph_)));
    tables_.forget();
    window_.reopen();
    rightOfWay_.reopen();
    for (AgentId agent = 0; agent < window_.agentCount(); ++agent) rightOfWay_.restart(agent);
  }
  if (isNewMap) guide(floor_, demand_, run_.options.threads, watch_);
  return isNews;
}

void Traffic::pin(AgentId agent, Step steps) {
  if (steps <= window_[agent].pinned) return;
  window_[agent].pinned = steps;
  window_.halt(agent);
}

void Traffic::aimAt(std::span<const Workload> workloads) {
  std::vector<Node> goals;
  for (AgentId agent = 0; agent < window_.agentCount(); ++agent) {
    Aim& aim = window_[agent].aim = {};
    const std::vector<Stop>& stops = workloads[agent].stops;
    const auto add = [&](Node goal) { goals.push_back(aim.goals[aim.count++] = goal); };
    const auto nodeOf = [&](Stop stop) {
      return graph().nodeAt(run_.instance.tasks[stop.task].errands[stop.errand]);
    };
    if (const Node refuge = rightOfWay_.refugeOf(agent); refuge != kNoNode) {
      add(refuge);
    } else if (!stops.empty()) {
      add(nodeOf(stops[0]));
      // The errand after that matters only once the window reaches so far.
      const GoalTable* table = tables_.of(aim.goals[0]);
      if (stops.size() > 1 && table != nullptr &&
          table->priceOf(window_[agent].walk[0]) <= 3 * kStepPrice * window_.length())
        add(nodeOf(stops[1]));
    }
  }
  tables_.provide(goals);
  for (AgentId agent = 0; agent < window_.agentCount(); ++agent) {
    Aim& aim = window_[agent].aim;
    Pose from = window_[agent].walk[0];
    for (int index = 0; index < aim.count; ++index) {
      aim.tables[index] = tables_.of(aim.goals[index]);
      if (aim.tables[index]->priceOf(std::exchange(from, floor_.poseOf(aim.goals[index]))) != kPriceless)
        continue;
      if (aim.tables[index]->isCutOff())
        throw Error("agent " + std::to_string(agent) + " has too long a way to " +
                    run_.instance.map().nameOf(openGraph_.cellOf(aim.goals[index])) +
                    ". A fleet plans ways of " + grouped(kPriceless / kStepPrice) +
                    " moves at most, and of fewer against its lanes");
      aim.count = index;
    }
  }
}

void Traffic::recallStandstill(const Run& past, Step since, Step step) {
  std::vector<int> nearest(window_.agentCount(), kPriceless);
  for (Step then = since; then <= step; ++then) {
    watch_.check();
    const std::vector<Pose> poses = posesAt(floor_, run_.instance, &past, then);
    for (AgentId agent = 0; agent < window_.agentCount(); ++agent) {
      if (window_[agent].aim.count > 0)
        nearest[agent] = std::min(nearest[agent], window_[agent].aim.tables[0]->priceOf(poses[agent]));
    }
  }
  for (AgentId agent = 0; agent < window_.agentCount(); ++agent)
    rightOfWay_.recall(agent, nearest[agent], step - since);
}

void Traffic::plan(std::span<const RightOfWay::Claim> claims, double begun) {
  for (AgentId agent = 0; agent < window_.agentCount(); ++agent) window_.reckon(agent);
  rightOfWay_.weigh(claims, crowding_);
  annealer_.improve(begun);
}

/// In a crowd a long walk meets too many others to be changed by one chain.
int Traffic::windowLength() const {
  // A handover spoils the walks of both.
  const double longest = run_.instance.handover == 0 ? 3 : run_.options.stepTime ? Window::kLongest : 8;
  // A jam in one place is no reason to look so little ahead as on a full map.
  const double shortest =
      std::clamp(2.4 * graph().nodeCount() / run_.instance.agentCount(), 3.0, std::min(6.0, longest));
  return static_cast<int>(std::lround(
      std::clamp((run_.options.stepTime ? 1.4 : 1) / std::max(crowding_, 0.01), shortest, longest)));
}

void Traffic::advance() {
  constexpr double kMemory = 20;
  int busy = 0;
  int losing = 0;
  for (AgentId id = 0; id < window_.agentCount(); ++id) {
    const Window::Agent& agent = window_[id];
    if (agent.aim.count == 0 || agent.pinned > 0) continue;
    ++busy;
    if (agent.aim.tables[0]->priceOf(agent.walk[1]) >= agent.aim.tables[0]->priceOf(agent.walk[0])) ++losing;
  }
  crowding_ += (static_cast<double>(losing) / std::max(1, busy) - crowding_) / kMemory;
  window_.advance();
  rightOfWay_.breakJams(crowding_);
  if (window_.length() < windowLength()) window_.lengthen();
  if (window_.length() > windowLength()) window_.shorten();
}

}  // namespace antstick
