#pragma once

#include <map>
#include <memory>
#include <span>
#include <vector>

#include "solver/control/watch.hpp"
#include "solver/history/cargo.hpp"
#include "solver/history/carries.hpp"
#include "solver/history/errands.hpp"
#include "solver/history/event_list.hpp"
#include "solver/history/hearing.hpp"
#include "solver/model/events.hpp"
#include "solver/model/run.hpp"
#include "solver/model/tally.hpp"

namespace antstick {

/// The events from `first` up to, but not including, `last`.
struct EventRange {
  EventId first = 0;
  EventId last = 0;

  int size() const { return last - first; }
};

/// A run, indexed so that any agent at any step is a look-up. It is built once, and never changes.
class History {
 public:
  /// Replays the recorded events. Throws `Interrupted` when `watch` is stopped.
  explicit History(std::shared_ptr<const Run> run, const Watch& watch = Watch());
  History(const History&) = delete;
  History& operator=(const History&) = delete;

  const Run& run() const { return *run_; }
  const std::shared_ptr<const Run>& sharedRun() const { return run_; }
  const Map& map() const { return map_; }
  int agentCount() const { return run_->plan.agentCount(); }
  /// Events can still happen at the last step: two agents on each other's goal swap, and are done.
  Step lastStep() const { return countOf(tallies_) - 1; }

  /// Whether the causes of waits are read off the plan, because no planner recorded them.
  bool observesCauses() const {
    return !run_->hasDecisions() || (antstick::eventsOf(*run_).empty() && !run_->plansOn());
  }
  /// The run's events, with the observed waits among them. An `EventId` is a position here.
  const Events& events() const { return events_; }
  Event event(EventId id) const { return events()[id]; }
  int eventCount(EventKind kind) const { return eventCounts_[kind]; }
  /// There must be one.
  EventId firstEventOf(EventKind kind) const {
    return static_cast<EventId>(std::ranges::find(events_, kind, &Event::kind) - events_.begin());
  }
  EventRange eventsAt(Step step) const;
  /// The events that an agent takes part in, in order.
  std::vector<EventId> eventsOf(AgentId agent) const { return eventsOf(agent, 0, lastStep()); }
  std::vector<EventId> eventsOf(AgentId agent, Step step) const { return eventsOf(agent, step, step); }
  std::vector<EventId> eventsOf(AgentId agent, Step first, Step last) const;

  Cell cellOf(AgentId agent, Step step) const { return run_->plan.at(agent, step); }
  /// What an agent carries when it arrives at `step`, and after that step's exchanges.
  Carry carryBefore(AgentId agent, Step step) const;
  Carry carryAfter(AgentId agent, Step step) const { return carries_[agent].after(step); }
  /// The same for all agents, and several times as fast as one by one.
  std::vector<Carry> carriesAfter(Step step) const;
  /// The route that this one was planned from, and so on back to one that an agent set out with.
  RouteId originOf(RouteId route) const { return origins_[route]; }
  /// The event by which a fork planned this route. `kNoEvent` for one that an agent set out with.
  EventId birthOf(RouteId route) const;
  const Interference& interference() const { return interference_; }
  /// Whether these changes hold the agent in this step.
  bool isHeldBy(const Interference& changes, AgentId agent, Step step) const;
  bool isHeld(AgentId agent, Step step) const { return isHeldBy(interference_, agent, step); }
  /// The cells that a carry has still to walk at `step`.
  std::span<const Cell> ahead(Carry carry, Step step) const;
  /// The goal that a carry leads to next, or has led to. Another solver's file may name none.
  std::optional<Cell> goalOf(Carry carry, Step step) const;
  Activity activityOf(AgentId agent, Step step) const;
  /// For an agent that is known not to move in this step, and to have `carry` after its exchanges.
  Activity activityAtRest(AgentId agent, Step step, Carry carry) const;
  /// Whether any agent is ever in this state.
  bool occurs(Activity activity) const { return occurs_[activity]; }
  /// Whether `errands` holds the goals. Otherwise they are the ends of the routes.
  bool hasErrands() const { return hasTours() || !run_->hasPlannedRoutes(); }
  bool hasTours() const { return run_->hasTours(); }
  /// Whether the agent has left the map, in a plan whose agents vanish at their goal.
  bool isGone(AgentId agent, Step step) const;
  /// None in a plan whose agents face no way.
  std::optional<Heading> headingOf(AgentId agent, Step step) const;
  const Errands& errands() const { return errands_; }
  const Cargo& cargo() const { return cargo_; }
  const Hearing& hearing() const { return hearing_; }
  /// An agent can move or lose a step only before this one. Under the step rule it can wait after its last
  /// move, until a swap leaves it on a goal.
  Step busyUntil(AgentId agent) const { return carries_[agent].lastStep(); }
  /// The steps that an agent waits, is held or is stuck in the whole run.
  int waitsOf(AgentId agent) const { return waits_[agent]; }
  /// The routes that have a goal on this cell.
  std::vector<RouteId> routesTo(Cell cell) const;

  const std::vector<Tally>& tallies() const { return tallies_; }
  /// The kinds of event that occur.
  std::vector<EventKind> eventKinds() const;
  /// Their marks, each once.
  std::vector<EventKind> marks() const;
  /// A fleet pushes, dispatches and waits all the time, so those events show only when they are asked about.
  bool isRoutine(EventKind kind) const {
    return run().plansOn() && kind != EventKind::Task && kind != EventKind::Handover && !isImposed(kind);
  }

 private:
  void indexEvents(const Watch& watch);
  /// Returns for each route the step at which it is planned, and the one at which it is given up.
  std::vector<StepRange> replayExchanges(const Watch& watch);
  void findEndings();
  void tallySteps(const Watch& watch);
  void tallyErrands();
  Activity observedActivity(AgentId agent, Step step) const;

  std::shared_ptr<const Run> run_;
  Map map_;
  Interference interference_;
  std::vector<RouteId> origins_;
  /// The routes that a fork hands out, by agent and step.
  std::map<std::pair<AgentId, Step>, RouteId> rerouted_;
  Errands errands_;
  Cargo cargo_;
  Hearing hearing_;
  std::vector<Event> withObserved_;
  Events events_;
  Per<EventKind, int> eventCounts_;
  std::vector<EventId> firstEventAt_;
  std::vector<EventList> eventsByAgent_;
  std::vector<Carries> carries_;
  std::vector<Tally> tallies_;
  std::vector<int> waits_;
  Per<Activity, bool> occurs_;
  /// Without planned routes, per agent: the step from which it is stuck, and the one from which it has
  /// nothing left to do.
  std::vector<Step> stuckSince_;
  std::vector<Step> doneSince_;
  /// Each route's last cell, in one place, because a frame reads them all.
  std::vector<Cell> routeEnds_;
};

}  // namespace antstick
