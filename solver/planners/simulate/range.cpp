#include "solver/planners/simulate/range.hpp"

#include <set>

#include "solver/control/parallel.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/earshot.hpp"
#include "solver/paths/one_ways.hpp"
#include "solver/paths/search.hpp"
#include "solver/planners/assign/matrix_assignment.hpp"

// Why it ends. A claim is given up only for a better one on the same goal, so a goal that was ever claimed
// stays claimed. Whoever gives one up therefore finds a goal that it has not heard of, and can do so only
// once per goal. In between, no new assignment adds to the moves left, and each step takes one away.
namespace antstick {
namespace {

/// A promise to fill a goal. It is handed on with its route, and the lower of two wins.
struct Claim {
  /// The earliest arrival that was promised, or -1 once someone has stood there.
  Step arrival = kNever;
  /// When and by whom it was made.
  std::pair<Step, AgentId> origin;

  bool isMade() const { return arrival != kNever; }
  friend auto operator<=>(const Claim&, const Claim&) = default;
};

/// Per goal, the best claim that has been heard of. The members of a group share one.
using Hearsay = std::vector<Claim>;

class Colony {
 public:
  Colony(const Graph& graph, const Instance& instance, const Options& options, std::vector<Route>& routes,
         Watch& watch)
      : graph_(graph),
        range_(*options.range),
        routes_(routes),
        watch_(watch),
        distances_(instance.goalCount()),
        hearsay_(instance.agentCount()) {
    const Graph backwards = graph.reversed();
    forEachInParallel(instance.goalCount(), options.threads, [&] {
      return [&, search = Search(backwards)](int goal) mutable {
        watch.check();
        search.exploreAll(graph.nodeAt(instance.goals[goal]));
        distances_[goal].assign(search.distances().begin(), search.distances().end());
      };
    });
  }

  /// Each group confers. Returns the agents that get a new route, in the order in which those are added.
  std::vector<AgentId> advise(Step now, std::span<const Standing> agents) {
    now_ = now;
    agents_ = agents;
    const std::vector<Cell> cells = mapped(agents, &Standing::cell);
    std::vector<std::vector<AgentId>> groups(agents.size());
    for (AgentId agent = 0; const AgentId group : earshotOf(graph_.map(), cells, range_).groupOf)
      groups[group].push_back(agent++);
    for (const std::vector<AgentId>& group : groups) {
      if (!group.empty()) confer(group);
    }
    std::ranges::sort(news_, {}, &News::agent);
    std::vector<AgentId> rerouted;
    for (News& news : std::exchange(news_, {})) {
      rerouted.push_back(news.agent);
      routes_.push_back(std::move(news.route));
      purposes_.push_back(news.purpose);
    }
    return rerouted;
  }

 private:
  struct Purpose {
    int goal = 0;
    Claim claim;
  };
  struct News {
    AgentId agent;
    Purpose purpose;
    Route route;
  };

  void confer(const std::vector<AgentId>& group) {
    const bool haveMet = shareHearsay(group);
    Hearsay& heard = *hearsay_[group.front()];
    std::vector<int> goals;
    const std::vector<AgentId> losers = settleClaims(group, heard, goals);
    if (losers.empty() && !haveMet) return;
    if (!losers.empty()) addUnclaimed(group, losers, heard, goals);
    assign(group, goals, heard, losers.empty());
  }

  /// Returns whether any two were apart a step ago.
  bool shareHearsay(const std::vector<AgentId>& group) {
    const std::shared_ptr<Hearsay>& first = hearsay_[group.front()];
    std::set<const Hearsay*> sources;
    for (const AgentId agent : group) sources.insert(hearsay_[agent].get());
    if (first && sources.size() == 1 && first.use_count() == countOf(group)) return false;
    const auto merged = std::make_shared<Hearsay>(distances_.size());
    for (const Hearsay* source : sources) {
      if (source != nullptr) std::ranges::transform(*merged, *source, merged->begin(), std::ranges::min);
    }
    for (const AgentId agent : group) hearsay_[agent] = merged;
    return sources.size() > 1;
  }

  /// Lists the goals that the group keeps, and returns the members that have none.
  std::vector<AgentId> settleClaims(const std::vector<AgentId>& group, Hearsay& heard,
                                    std::vector<int>& goals) {
    if (now_ == 0) return group;
    for (const AgentId agent : group) {
      auto& [goal, claim] = purposes_[agents_[agent].route];
      if (agents_[agent].left == 0) claim.arrival = -1;
      heard[goal] = std::min(heard[goal], claim);
    }
    std::vector<AgentId> losers;
    for (const AgentId agent : group) {
      const auto& [goal, claim] = purposes_[agents_[agent].route];
      heard[goal].origin == claim.origin ? goals.push_back(goal) : losers.push_back(agent);
    }
    return losers;
  }

  Distance distance(AgentId agent, int goal) const {
    return distances_[goal][graph_.nodeAt(agents_[agent].cell)];
  }

  /// The goals to choose from: one for each loser, and those nearest to the group.
  void addUnclaimed(const std::vector<AgentId>& group, const std::vector<AgentId>& losers,
                    const Hearsay& heard, std::vector<int>& goals) const {
    std::vector<std::pair<Distance, int>> open;
    for (int goal = 0; goal < countOf(heard); ++goal) {
      if (heard[goal].isMade()) continue;
      Distance& nearest = open.emplace_back(kUnreached, goal).first;
      for (const AgentId agent : group) nearest = std::min(nearest, distance(agent, goal));
    }
    for (const AgentId loser : losers) {
      const auto own =
          std::ranges::min_element(open, {}, [&](const auto& each) { return distance(loser, each.second); });
      goals.push_back(own->second);
      open.erase(own);
    }
    std::ranges::sort(open);
    for (int index = 0; index < std::min(countOf(open), countOf(losers) + 2); ++index)
      goals.push_back(open[index].second);
  }

  /// The least total that covers each claimed goal. Among equals, members keep their goals.
  void assign(const std::vector<AgentId>& group, const std::vector<int>& goals, Hearsay& heard,
              bool isOptional) {
    const auto keeps = [&](AgentId agent, int goal) {
      return now_ > 0 && purposes_[agents_[agent].route].goal == goal &&
             purposes_[agents_[agent].route].claim.origin == heard[goal].origin;
    };
    DistanceMatrix cost(countOf(goals));
    for (int row = 0; row < cost.size(); ++row) {
      std::ranges::transform(goals, cost[row].begin(), [&](int goal) {
        if (row >= countOf(group)) return heard[goal].isMade() ? kUnreached : 0;
        return std::min(kUnreached, 2 * distance(group[row], goal) + (keeps(group[row], goal) ? 0 : 1));
      });
    }
    cost.priceUnreached();
    Watch quiet(watch_.stopToken());
    const std::size_t first = news_.size();
    Total gain = 0;
    for (int column = 0; const int row : solveJonkerVolgenant(cost, quiet)) {
      const int goal = goals[column++];
      if (row >= countOf(group) || keeps(group[row], goal)) continue;
      const AgentId agent = group[row];
      Route route = descend(graph_, distances_[goal], graph_.nodeAt(agents_[agent].cell));
      if (!heard[goal].isMade()) heard[goal] = {now_ + countOf(route.cells) - 1, {now_, agent}};
      gain += agents_[agent].left - (countOf(route.cells) - 1);
      news_.push_back({agent, {goal, heard[goal]}, std::move(route)});
    }
    // With weights, a cheaper route may have more moves.
    if (isOptional && gain < 0) news_.resize(first);
    watch_.check();
  }

  const Graph& graph_;
  const int range_;
  std::vector<Route>& routes_;
  Watch& watch_;
  /// Per goal, from each node.
  std::vector<std::vector<Distance>> distances_;
  std::vector<std::shared_ptr<Hearsay>> hearsay_;
  /// Per route.
  std::vector<Purpose> purposes_;
  // These hold for one step.
  Step now_ = 0;
  std::span<const Standing> agents_;
  std::vector<News> news_;
};

void requireFitForRange(const Graph& graph, const Instance& instance,
                        const std::vector<Component>& components, int range) {
  if (range < limits::kLeastRange || range > limits::kRange)
    throw Error("the range must be from " + grouped(limits::kLeastRange) + " to " + grouped(limits::kRange));
  if (instance.agentCount() > limits::kRangeAgents ||
      Total{instance.goalCount()} * graph.nodeCount() > limits::kGoalCells)
    throw Error("with a range, the limits are " + counted(limits::kRangeAgents, "agent") + ", and " +
                grouped(limits::kGoalCells) + " for goals times free places");
  if (!graph.isDirected()) return;
  const std::vector<AgentId> groupOf = earshotOf(graph.map(), instance.starts, range).groupOf;
  const std::vector<int> parts = strongParts(graph);
  for (const auto& [agents, goals] : components) {
    std::set<int> used;
    for (const AgentId agent : agents) used.insert(parts[graph.nodeAt(instance.starts[agent])]);
    for (const int goal : goals) used.insert(parts[graph.nodeAt(instance.goals[goal])]);
    const auto isApart = [&](AgentId one, AgentId other) { return groupOf[one] != groupOf[other]; };
    if (used.size() > 1 && std::ranges::adjacent_find(agents, isApart) != agents.end())
      throw Error(
          "some moves here cannot be undone, so an agent that heads for a taken goal could be trapped. Use a "
          "range within which all agents hear each other at the start");
  }
}

}  // namespace

Recording simulateWithRange(const Graph& graph, const Instance& instance,
                            const std::vector<Component>& components, const Options& options,
                            std::vector<Route>& routes, Watch& watch) {
  requireFitForRange(graph, instance, components, *options.range);
  watch.enter(Phase::Distances);
  Colony colony(graph, instance, options, routes, watch);
  watch.enter(Phase::Simulate);
  return simulate(instance, routes, std::bind_front(&Colony::advise, &colony), watch);
}

}  // namespace antstick
