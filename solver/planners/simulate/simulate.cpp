#include "solver/planners/simulate/simulate.hpp"

#include <tuple>
#include <utility>

#include "solver/paths/shortest_routes.hpp"
#include "solver/planners/simulate/agendas.hpp"
#include "solver/planners/simulate/recorder.hpp"
#include "solver/planners/simulate/replan.hpp"

namespace antstick {
namespace {

class Simulation {
 public:
  Simulation(const Instance& instance, const std::vector<Route>& routes, std::span<const Change> changes = {})
      : map_(instance.map()),
        mode_(instance.mode),
        routes_(routes),
        agendas_(instance, routes),
        interference_(changes),
        isFork_(!changes.empty()),
        lastMove_(isFork_ ? instance.agentCount() : 0, -1),
        ants_(instance.agentCount()),
        occupant_(map_.placeCount(), kNoAgent),
        claimant_(map_.placeCount(), kNoAgent),
        recorder_(map_, instance.starts) {
    for (AgentId id = 0; id < instance.agentCount(); ++id) {
      ants_[id].cell = instance.starts[id];
      ants_[id].carry = {.route = id};
      occupant_[map_.indexOf(instance.starts[id])] = id;
      lookAhead(id);
      enlist(id);
    }
  }

  /// Goes on until no agent has anything left to walk, or to `end`.
  void runUntil(Step end, Watch& watch) {
    const Total atFirst = cellsLeft();
    for (; !walking_.empty() && now_ < end; ++now_) {
      if (isFork_) requireStepsFit(now_);
      watch.check();
      if (now_ % 16 == 0 && end != now_ + 1)
        watch.report(static_cast<double>(atFirst - cellsLeft()), static_cast<double>(atFirst));
      step();
    }
    if (end != kNever) now_ = end;
  }

  Recording finish(Watch& watch) {
    runUntil(kNever, watch);
    return recorder_.finish(watch);
  }

  Recording finish(const Adviser& advise, Watch& watch) {
    for (runUntil(1, watch); !walking_.empty(); runUntil(now_ + 1, watch)) {
      const std::vector<Standing> standings =
          mapped(ants_, [](const Ant& ant) { return Standing{ant.cell, ant.carry.route, ant.left}; });
      if (const std::vector<AgentId> agents = advise(now_, standings); !agents.empty()) reroute(agents);
    }
    return recorder_.finish(watch);
  }

  /// What each agent has left, as a route from where it stands.
  std::vector<Route> remainders() const {
    std::vector<Route> left;
    left.reserve(ants_.size());
    for (const Ant& ant : ants_) {
      const Route& route = routes_[ant.carry.route];
      Route& rest = left.emplace_back(Route{{ant.cell}});
      for (int position = ant.carry.next; position < ant.carry.next + ant.left; ++position) {
        rest.cells.push_back(route.cells[position]);
        if (std::ranges::binary_search(route.agenda, position) && agendas_.isOpen(route.cells[position]))
          rest.agenda.push_back(countOf(rest.cells) - 1);
      }
    }
    return left;
  }

  /// These agents take up the routes that were added last, in that order.
  void reroute(const std::vector<AgentId>& agents) {
    RouteId route = countOf(routes_) - countOf(agents);
    for (const AgentId id : agents) {
      agendas_.drop(std::exchange(ants_[id].carry, {.route = route++}).route);
      ants_[id].wanted = routes_[ants_[id].carry.route].cells.back();
      record(EventKind::Reroute, id, kNoAgent, kNoEvent);
    }
    agendas_.adoptNew();
    for (const Ant& ant : ants_) agendas_.visit(ant.cell);
    for (AgentId id = 0; id < countOf(ants_); ++id) {
      lookAhead(id);
      enlist(id);
    }
  }

 private:
  struct Ant {
    Cell cell;
    Carry carry;
    int left = 0;                 ///< Cells still to walk.
    Cell wanted;                  ///< The first of them.
    const Cell* ahead = nullptr;  ///< Where the route has that.
    bool enlisted = false;
    EventId lastExchange = kNoEvent;
    // The rest holds for the current step only.
    EventId wait = kNoEvent;
    AgentId seenFrom = kNoAgent;
    bool inCycle = false;
  };

  void step() {
    exchangeRoutes();
    if (isFork_) holdBack();
    resolveNodeConflicts();
    propagateDelays();
    if (isFork_) noteMoves();
    moveAgents();
  }

  /// Only an agent whose route just changed can open a new exchange, so each exchange queues those.
  /// Taking the newest first keeps a chain of cuckoos together in the events.
  void exchangeRoutes() {
    pending_.assign(walking_.rbegin(), walking_.rend());
    while (!pending_.empty()) {
      const AgentId id = pending_.back();
      pending_.pop_back();
      const Ant& ant = ants_[id];
      if (ant.left == 0) continue;
      const AgentId ahead = occupantOf(ant.wanted);
      if (ahead != kNoAgent && ants_[ahead].left == 0) {
        exchange(EventKind::Cuckoo, id, ahead);
      } else if (wants(ahead, ant.cell)) {
        exchange(EventKind::Swap, id, ahead);
      } else if (const AgentId other = crosserOf(ant); other != kNoAgent) {
        exchange(EventKind::Crossing, id, other);
      }
    }
    std::erase_if(walking_, [&](AgentId id) { return dischargeIfParked(id); });
    firstWait_ = recorder_.next();
  }

  void exchange(EventKind kind, AgentId id, AgentId other) {
    const EventId event = record(kind, id, other, lastExchangeOf(id, other));
    handOver(kind, ants_[id].carry, ants_[other].carry, routes_, mode_);
    for (const AgentId changed : {id, other}) {
      ants_[changed].lastExchange = event;
      lookAhead(changed);
      enlist(changed);
      if (ants_[changed].left > 0) {
        pending_.push_back(changed);
      } else {
        forEachWanting(ants_[changed].cell, [&](AgentId follower) { pending_.push_back(follower); });
      }
    }
  }

  AgentId crosserOf(const Ant& ant) const {
    const std::optional<PlaceMove> crossing = map_.across(ant.cell, ant.wanted);
    if (!crossing) return kNoAgent;
    const auto [beside, across] = *crossing;
    if (wants(occupantOf(beside), across)) return occupantOf(beside);
    return wants(occupantOf(across), beside) ? occupantOf(across) : kNoAgent;
  }

  /// An agent that a change keeps from moving claims no cell, and heads a queue like any other that waits.
  void holdBack() {
    for (const AgentId id : walking_) {
      if (interference_.isHeld(id, now_, [&](Step step) { return step > lastMove_[id]; })) {
        ants_[id].wait = record(EventKind::Held, id, kNoAgent, kNoEvent);
      } else if (interference_.blockOn(map_, {ants_[id].cell, ants_[id].wanted}, now_) != nullptr) {
        ants_[id].wait = record(EventKind::Barred, id, kNoAgent, kNoEvent);
      }
    }
  }

  void resolveNodeConflicts() {
    markCycles();
    const auto rank = [&](AgentId id) {
      return std::tuple(ants_[id].inCycle, interference_.favourOf(id, now_), ants_[id].left, -id);
    };
    for (const AgentId id : walking_) {
      AgentId& claimant = claimant_[map_.indexOf(ants_[id].wanted)];
      if (ants_[id].wait == kNoEvent && (claimant == kNoAgent || rank(id) > rank(claimant))) claimant = id;
    }
    for (const AgentId id : walking_) {
      const AgentId winner = claimant_[map_.indexOf(ants_[id].wanted)];
      if (winner == id || ants_[id].wait != kNoEvent) continue;
      ants_[id].wait = record(EventKind::NodeConflict, id, winner, lastExchangeOf(id, winner));
      recorder_[ants_[id].wait].verdict = verdictFor(winner, id);
    }
  }

  Verdict verdictFor(AgentId winner, AgentId loser) const {
    if (ants_[winner].inCycle) return Verdict::Cycle;
    if (interference_.favourOf(winner, now_) > 0) return Verdict::Flipped;
    return ants_[winner].left > ants_[loser].left ? Verdict::LongerRoute : Verdict::LowerNumber;
  }

  /// A cycle can only turn as a whole. Were one of its members to lose a cell, all would wait for ever.
  void markCycles() {
    const auto ahead = [&](AgentId id) {
      return ants_[id].wait == kNoEvent ? occupantOf(ants_[id].wanted) : kNoAgent;
    };
    for (const AgentId origin : walking_) {
      AgentId id = origin;
      for (; id != kNoAgent && ants_[id].seenFrom == kNoAgent; id = ahead(id)) ants_[id].seenFrom = origin;
      if (id == kNoAgent || ants_[id].seenFrom != origin) continue;
      for (; !ants_[id].inCycle; id = ahead(id)) ants_[id].inCycle = true;
    }
  }

  /// The waits recorded so far serve as the queue. Of those who want a cell, only its winner is not yet
  /// waiting.
  void propagateDelays() {
    for (EventId cause = firstWait_; cause < recorder_.next(); ++cause) {
      const AgentId waiting = recorder_[cause].agent;
      const AgentId behind = claimant_[map_.indexOf(ants_[waiting].cell)];
      if (behind != kNoAgent) ants_[behind].wait = record(EventKind::Delay, behind, waiting, cause);
    }
  }

  void noteMoves() {
    for (const AgentId id : walking_) {
      if (ants_[id].wait == kNoEvent) lastMove_[id] = now_;
    }
  }

  void moveAgents() {
    for (const AgentId id : walking_) {
      claimant_[map_.indexOf(ants_[id].wanted)] = kNoAgent;
      if (ants_[id].wait == kNoEvent) occupant_[map_.indexOf(ants_[id].cell)] = kNoAgent;
    }
    bool routeWasCut = false;
    for (const AgentId id : walking_) {
      if (ants_[id].wait == kNoEvent) {
        advance(id);
        routeWasCut = agendas_.visit(ants_[id].cell) || routeWasCut;
      }
      forgetStep(ants_[id]);
    }
    if (routeWasCut) std::ranges::for_each(walking_, [&](AgentId id) { lookAhead(id); });
    recorder_.endStep();
    std::erase_if(walking_, [&](AgentId id) { return dischargeIfParked(id); });
  }

  void advance(AgentId id) {
    Ant& ant = ants_[id];
    recorder_.move(id, now_, ant.cell, ant.wanted);
    ant.cell = ant.wanted;
    occupant_[map_.indexOf(ant.cell)] = id;
    ++ant.carry.next;
    if (--ant.left > 0) ant.wanted = *++ant.ahead;
  }

  static void forgetStep(Ant& ant) {
    ant.wait = kNoEvent;
    ant.seenFrom = kNoAgent;
    ant.inCycle = false;
  }

  void lookAhead(AgentId id) {
    Ant& ant = ants_[id];
    ant.left = std::max(0, agendas_.endOf(ant.carry.route) - ant.carry.next);
    if (ant.left == 0) return;
    ant.ahead = &routes_[ant.carry.route].cells[ant.carry.next];
    ant.wanted = *ant.ahead;
  }

  void enlist(AgentId id) {
    if (ants_[id].enlisted || ants_[id].left == 0) return;
    ants_[id].enlisted = true;
    walking_.push_back(id);
  }

  bool dischargeIfParked(AgentId id) {
    ants_[id].enlisted = ants_[id].left > 0;
    return !ants_[id].enlisted;
  }

  EventId record(EventKind kind, AgentId id, AgentId other, EventId cause) {
    return recorder_.add(
        {.step = now_, .agent = id, .other = other, .cell = ants_[id].wanted, .cause = cause, .kind = kind});
  }

  /// The later of two agents' last exchanges, if it belongs to this step.
  EventId lastExchangeOf(AgentId one, AgentId other) const {
    const EventId last = std::max(ants_[one].lastExchange, ants_[other].lastExchange);
    return last >= recorder_.firstOfStep() ? last : kNoEvent;
  }

  AgentId occupantOf(Cell cell) const { return occupant_[map_.indexOf(cell)]; }
  bool wants(AgentId id, Cell cell) const {
    return id != kNoAgent && ants_[id].left > 0 && ants_[id].wanted == cell;
  }

  template <class Visit>
  void forEachWanting(Cell cell, Visit visit) const {
    map_.forEachNeighbour(cell, [&](Cell near) {
      if (wants(occupantOf(near), cell)) visit(occupantOf(near));
    });
  }

  Total cellsLeft() const {
    Total left = 0;
    for (const AgentId id : walking_) left += ants_[id].left;
    return left;
  }

  Map map_;
  Mode mode_;
  const std::vector<Route>& routes_;
  Agendas agendas_;
  Interference interference_;
  bool isFork_;
  /// In a fork, the step in which each agent last moved.
  std::vector<Step> lastMove_;
  std::vector<Ant> ants_;
  /// Per cell: who stands there, and who has the best claim to enter.
  std::vector<AgentId> occupant_;
  std::vector<AgentId> claimant_;
  /// The agents with cells left to walk. A step costs nothing for the others.
  std::vector<AgentId> walking_;
  std::vector<AgentId> pending_;
  Step now_ = 0;
  EventId firstWait_ = 0;
  Recorder recorder_;
};

}  // namespace

Recording simulate(const Instance& instance, const std::vector<Route>& routes, Watch& watch) {
  return Simulation(instance, routes).finish(watch);
}

Recording simulate(const Instance& instance, const std::vector<Route>& routes, const Adviser& advise,
                   Watch& watch) {
  advise(0, mapped(instance.starts, [](Cell start) { return Standing{start}; }));
  return Simulation(instance, routes).finish(advise, watch);
}

Recording simulate(const Instance& instance, std::vector<Route>& routes, std::span<const Change> changes,
                   Watch& watch) {
  Simulation simulation(instance, routes, changes);
  for (const Step step : replanningSteps(changes)) {
    simulation.runUntil(step, watch);
    const std::vector<Route> before = simulation.remainders();
    std::vector<Route> after = replan(instance, before, changes, step, watch);
    std::vector<AgentId> rerouted;
    for (AgentId agent = 0; agent < instance.agentCount(); ++agent) {
      if (after[agent] == before[agent]) continue;
      rerouted.push_back(agent);
      routes.push_back(std::move(after[agent]));
    }
    simulation.reroute(rerouted);
  }
  return simulation.finish(watch);
}

}  // namespace antstick
