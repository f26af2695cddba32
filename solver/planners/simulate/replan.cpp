#include "solver/planners/simulate/replan.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>
#include <utility>

#include "solver/model/error.hpp"
#include "solver/planners/simulate/ways.hpp"
#include "solver/planners/tours/walkable.hpp"

namespace antstick {
namespace {

bool isLasting(const Blockade& block) { return !block.steps; }

class Replanner {
 public:
  Replanner(const Instance& instance, std::vector<Route> routes, std::span<const Change> changes, Step step,
            const Watch& watch)
      : instance_(instance),
        changes_(changes),
        step_(step),
        watch_(watch),
        ways_(instance, filtered(blocksAt(changes, step), isLasting)),
        routes_(std::move(routes)) {
    for (const Route& route : routes_) stops_.push_back(stopsOf(route));
  }

  std::vector<Route> run() {
    placeGoals();
    for (AgentId agent = 0; agent < countOf(routes_); ++agent) mend(agent);
    hasTours() ? insertLooseGoals() : assignLooseGoals();
    goRoundPassingBlocks();
    return std::move(routes_);
  }

 private:
  bool hasTours() const { return instance_.rules().hasTours(); }
  Cell cellOf(AgentId agent) const { return routes_[agent].cells.front(); }

  std::vector<Cell> stopsOf(const Route& route) const {
    if (!hasTours()) return {route.cells.back()};
    return mapped(route.agenda, [&](int position) { return route.cells[position]; });
  }

  std::optional<Route> routeOn(Ways& ways, AgentId agent) const {
    watch_.check();
    std::optional<Route> route = ways.routeThrough(cellOf(agent), stops_[agent]);
    if (route && !hasTours()) route->agenda.clear();
    return route;
  }

  void placeGoals() {
    for (const Change& change : changes_) {
      const auto* goal = std::get_if<PlaceGoal>(&change);
      if (goal == nullptr || goal->step != step_) continue;
      const auto holder = std::ranges::find_if(
          stops_, [&](const std::vector<Cell>& stops) { return std::ranges::count(stops, goal->from) > 0; });
      if (goal->from && holder == stops_.end() && std::erase(loose_, *goal->from) == 0)
        throw Error("the goal " + instance_.map().nameOf(*goal->from) + " has been visited by step " +
                    std::to_string(step_) + ", so it cannot be moved");
      if (holder != stops_.end()) std::erase(*holder, goal->from);
      takers_[goal->to] = goal->taker;
      (hasTours() ? loose_ : *holder).push_back(goal->to);
    }
  }

  /// An agent that cannot keep its goals lets them loose. So does one on a blocked cell, which may leave it
  /// to either side.
  void mend(AgentId agent) {
    if (!ways_.isBlocked(cellOf(agent))) {
      if (stops_[agent] == stopsOf(routes_[agent]) && ways_.isOpen(routes_[agent])) return;
      if (const auto route = routeOn(ways_, agent)) {
        routes_[agent] = *route;
        return;
      }
    }
    letLoose(agent);
  }

  void letLoose(AgentId agent) {
    std::ranges::copy(std::exchange(stops_[agent], {}), std::back_inserter(loose_));
    idle_.push_back(agent);
  }

  /// A matching of the idle agents to the loose goals, in which each tries its nearest first.
  void assignLooseGoals() {
    const std::vector<Cell> cells = mapped(idle_, [&](AgentId agent) { return cellOf(agent); });
    std::vector<std::vector<int>> takers;
    for (const Cell goal : loose_) {
      watch_.check();
      const std::vector<Distance> distances = ways_.distancesTo(goal, cells);
      std::vector<int>& nearest = takers.emplace_back(numbersBelow(countOf(cells)));
      std::erase_if(nearest, [&](int index) { return distances[index] >= kUnreached; });
      std::ranges::stable_sort(nearest, {}, [&](int index) { return distances[index]; });
    }
    std::vector<int> goalOf(idle_.size(), kNone);
    for (int goal = 0; goal < countOf(loose_); ++goal) {
      std::vector<bool> asked(idle_.size());
      if (findTaker(goal, takers, goalOf, asked)) continue;
      if (!ways_.isDirected() || idle_.size() == routes_.size()) throw stranded(loose_[goal]);
      // Behind a one-way edge, an agent that has a goal may be the only one to reach this one.
      for (AgentId agent = 0; agent < countOf(routes_); ++agent) {
        if (!stops_[agent].empty()) letLoose(agent);
      }
      assignLooseGoals();
      return;
    }
    for (int index = 0; index < countOf(idle_); ++index) {
      stops_[idle_[index]] = {loose_[goalOf[index]]};
      routes_[idle_[index]] = routeOn(ways_, idle_[index]).value();
    }
  }

  static bool findTaker(int goal, const std::vector<std::vector<int>>& takers, std::vector<int>& goalOf,
                        std::vector<bool>& asked) {
    auto taker = std::ranges::find(takers[goal], kNone, [&](int index) { return goalOf[index]; });
    if (taker == takers[goal].end()) {
      taker = std::ranges::find_if(takers[goal], [&](int index) {
        if (asked[index]) return false;
        asked[index] = true;
        return findTaker(goalOf[index], takers, goalOf, asked);
      });
    }
    if (taker != takers[goal].end()) goalOf[*taker] = goal;
    return taker != takers[goal].end();
  }

  /// Each goes where it leaves the shortest tour. Those that only an agent on a blocked cell can reach choose
  /// first.
  void insertLooseGoals() {
    std::vector<Cell> unblocked;
    for (AgentId agent = 0; agent < countOf(routes_); ++agent) {
      if (!ways_.isBlocked(cellOf(agent))) unblocked.push_back(cellOf(agent));
    }
    std::ranges::stable_partition(loose_, [&](Cell goal) {
      watch_.check();
      return std::ranges::all_of(ways_.distancesTo(goal, unblocked),
                                 [](Distance each) { return each >= kUnreached; });
    });
    for (const AgentId agent : idle_) routes_[agent] = {{cellOf(agent)}};
    std::vector<Cell> homeless;
    for (const Cell goal : loose_) {
      const auto best = bestSlotFor(goal);
      if (!best && takers_[goal])
        throw Stranded{"agent " + std::to_string(*takers_[goal]) + " cannot take the goal " +
                       instance_.map().nameOf(goal) + " into its tour"};
      if (!best && (!ways_.isDirected() || ways_.isBlocked(goal))) throw stranded(goal);
      if (!best) {
        homeless.push_back(goal);
        continue;
      }
      const auto [agent, slot] = *best;
      stops_[agent].insert(stops_[agent].begin() + slot, goal);
      routes_[agent] = routeOn(ways_, agent).value();
    }
    if (!homeless.empty()) dealAnew(homeless);
  }

  /// Behind one-way edges, a tour may take in a goal only if it hands others on.
  void dealAnew(const std::vector<Cell>& homeless) {
    std::ranges::copy(homeless, std::back_inserter(stops_.back()));
    std::vector<Cell> sites(routes_.size());
    Tours tours;
    for (AgentId agent = 0; agent < countOf(routes_); ++agent) {
      sites[agent] = cellOf(agent);
      tours.push_back({agent});
      for (const Cell stop : stops_[agent]) {
        tours.back().push_back(countOf(sites));
        sites.push_back(stop);
      }
    }
    DistanceMatrix distances(countOf(sites));
    for (Site to = 0; to < countOf(sites); ++to) {
      watch_.check();
      const std::vector<Distance> column = ways_.distancesTo(sites[to], sites);
      for (Site from = 0; from < countOf(sites); ++from) distances[from][to] = column[from];
    }
    if (makeWalkable(distances, tours, watch_)) throw stranded(homeless.front());
    for (AgentId agent = 0; agent < countOf(routes_); ++agent) {
      stops_[agent].clear();
      for (const Site site : tours[agent] | std::views::drop(1)) stops_[agent].push_back(sites[site]);
      routes_[agent] = routeOn(ways_, agent).value();
    }
  }

  /// The agent, and the position among its stops.
  std::optional<std::pair<AgentId, int>> bestSlotFor(Cell goal) {
    std::vector<Cell> sites;
    for (AgentId agent = 0; agent < countOf(routes_); ++agent) {
      sites.push_back(cellOf(agent));
      std::ranges::copy(stops_[agent], std::back_inserter(sites));
    }
    const std::vector<Distance> distances = ways_.distancesTo(goal, sites);
    const std::vector<Distance> onwards = ways_.isDirected() ? ways_.distancesFrom(goal, sites) : distances;
    std::optional<std::tuple<Total, AgentId, int>> best;
    const std::optional<AgentId> taker = takers_[goal];
    auto distance = distances.begin();
    for (AgentId agent = 0; agent < countOf(routes_); ++agent) {
      const Route& route = routes_[agent];
      for (int slot = 0; slot <= countOf(route.agenda); ++slot, ++distance) {
        const bool isLast = slot == countOf(route.agenda);
        const Distance onward = isLast ? 0 : onwards[distance - distances.begin() + 1];
        const int leg = isLast ? 0 : route.agenda[slot] - (slot > 0 ? route.agenda[slot - 1] : 0);
        const std::tuple offer(Total{*distance} + onward - leg + countOf(route.cells), agent, slot);
        if (taker.value_or(agent) == agent && std::max(*distance, onward) < kUnreached &&
            (!best || offer < *best))
          best = offer;
      }
    }
    if (!best) return std::nullopt;
    return std::pair(std::get<1>(*best), std::get<2>(*best));
  }

  /// An agent goes round a block that will pass only if that is quicker than to wait for its end.
  void goRoundPassingBlocks() {
    const std::vector<Blockade> blocks = blocksAt(changes_, step_);
    if (std::ranges::all_of(blocks, isLasting)) return;
    Ways round(instance_, blocks);
    // The agents know nothing of the blocks that come later.
    const std::vector<Change> known(blocks.begin(), blocks.end());
    const Interference interference(known);
    for (AgentId agent = 0; agent < countOf(routes_); ++agent) {
      const std::vector<Cell>& cells = routes_[agent].cells;
      Step arrival = step_;
      for (std::size_t position = 1; position < cells.size(); ++position, ++arrival) {
        while (const Blockade* block =
                   interference.blockOn(instance_.map(), {cells[position - 1], cells[position]}, arrival)) {
          if (!block->steps) break;
          arrival = block->step + *block->steps;
        }
      }
      if (arrival - step_ < countOf(cells)) continue;
      if (const auto route = routeOn(round, agent); route && countOf(route->cells) - 1 < arrival - step_)
        routes_[agent] = *route;
    }
  }

  Stranded stranded(Cell goal) const {
    const std::string name = "the goal " + instance_.map().nameOf(goal);
    return Stranded{"from step " + std::to_string(step_) + " on, " +
                    (ways_.isBlocked(goal) ? name + " is blocked, and no agent stands on it"
                     : hasTours() && ways_.isDirected()
                         ? "no tours can take in all goals, with " + name + " among them"
                         : "no agent is left that can reach " + name)};
  }

  static constexpr int kNone = -1;

  const Instance& instance_;
  std::span<const Change> changes_;
  Step step_;
  const Watch& watch_;
  /// With the blocks that last for ever.
  Ways ways_;
  std::vector<Route> routes_;
  /// Per agent, the goals that it is to reach in turn.
  std::vector<std::vector<Cell>> stops_;
  /// Goals that have no agent, and agents that have given theirs up.
  std::vector<Cell> loose_;
  std::vector<AgentId> idle_;
  /// Who is to have a loose goal, if not just anyone.
  std::map<Cell, std::optional<AgentId>> takers_;
};

}  // namespace

std::vector<Step> replanningSteps(std::span<const Change> changes) {
  std::set<Step> steps;
  for (const Change& change : changes) {
    if (breaksRoutes(change)) steps.insert(stepOf(change));
  }
  return {steps.begin(), steps.end()};
}

std::vector<Route> replan(const Instance& instance, std::vector<Route> routes,
                          std::span<const Change> changes, Step step, const Watch& watch) {
  return Replanner(instance, std::move(routes), changes, step, watch).run();
}

}  // namespace antstick
