#include "solver/history/history.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "solver/check/circling.hpp"
#include "solver/history/observed.hpp"

namespace antstick {
namespace {

constexpr int kEventsBetweenChecks = 1 << 16;

}  // namespace

History::History(std::shared_ptr<const Run> run, const Watch& watch)
    : run_(std::move(run)),
      map_(run_->instance.map()),
      interference_(run_->changes()),
      events_(antstick::eventsOf(*run_)),
      tallies_(std::max(run_->plan.lastStep(), events_.empty() ? 0 : events_.back().step) + 1) {
  for (const Route& route : run_->routes) routeEnds_.push_back(route.cells.back());
  errands_ = Errands(*run_, replayExchanges(watch));
  cargo_ = Cargo(*run_);
  hearing_ = Hearing(*run_, watch);
  if (!run_->hasPlannedRoutes()) findEndings();
  if (observesCauses()) {
    withObserved_ = withObservedWaits(*this, watch);
    events_ = viewOf(withObserved_);
  }
  indexEvents(watch);
  tallySteps(watch);
  if (hasErrands()) tallyErrands();
}

void History::tallyErrands() {
  std::vector<int> change(tallies_.size() + 1);
  for (const Errand& errand : errands_.all()) {
    ++change[std::min(errand.from, lastStep() + 1)];
    --change[std::min(errand.until, lastStep() + 1)];
  }
  for (Step step = 0; step <= lastStep(); ++step)
    tallies_[step].goalsLeft = (step > 0 ? tallies_[step - 1].goalsLeft : 0) + change[step];
}

void History::indexEvents(const Watch& watch) {
  firstEventAt_.resize(lastStep() + 2);
  const auto forEachEvent = [&](auto visit) {
    for (EventId id = 0; id < countOf(events_); ++id) {
      if (id % kEventsBetweenChecks == 0) watch.check();
      visit(id, event(id));
    }
  };
  // Shifted by one, so that `kNoAgent` has a place.
  std::vector<int> counts(agentCount() + 1);
  forEachEvent([&](EventId, const Event& each) {
    ++eventCounts_[each.kind];
    ++firstEventAt_[each.step + 1];
    ++tallies_[each.step].events[each.kind];
    ++counts[each.agent + 1];
    ++counts[each.other + 1];
  });
  std::partial_sum(firstEventAt_.begin(), firstEventAt_.end(), firstEventAt_.begin());
  eventsByAgent_.resize(agentCount());
  for (AgentId agent = 0; agent < agentCount(); ++agent)
    eventsByAgent_[agent].reserve(counts[agent + 1], countOf(events_));
  forEachEvent([&](EventId id, const Event& each) {
    if (each.agent != kNoAgent) eventsByAgent_[each.agent].add(id);
    if (each.other != kNoAgent) eventsByAgent_[each.other].add(id);
  });
}

std::vector<StepRange> History::replayExchanges(const Watch& watch) {
  std::vector<StepRange> lives(agentCount(), {0, kNever});
  origins_ = numbersBelow(agentCount());
  carries_.reserve(agentCount());
  for (AgentId agent = 0; agent < agentCount(); ++agent) {
    watch.check();
    carries_.emplace_back(run_->plan.paths[agent], agent);
  }
  for (const Event& each : events_) {
    // In CMAPF an agent can wait for a goal that another then visits, and never move again.
    if (isWait(each.kind) && hasTours()) carries_[each.agent].extendTo(each.step + 1);
    if (each.kind == EventKind::Reroute) {
      const RouteId former = carries_[each.agent].latest(each.step).route;
      carries_[each.agent].change(each.step, {.route = countOf(lives)});
      rerouted_[{each.agent, each.step}] = countOf(lives);
      origins_.push_back(origins_[former]);
      lives[former].last = each.step;
      lives.push_back({each.step, kNever});
    }
    if (!isExchange(each.kind)) continue;
    watch.check();
    Carry own = carries_[each.agent].latest(each.step);
    Carry others = carries_[each.other].latest(each.step);
    handOver(each.kind, own, others, run_->routes, run_->instance.mode);
    carries_[each.agent].change(each.step, own);
    carries_[each.other].change(each.step, others);
  }
  std::ranges::for_each(carries_, &Carries::seal);
  return lives;
}

void History::findEndings() {
  stuckSince_.assign(agentCount(), kNever);
  for (const Standstill& stuck : run_->stuck())
    stuckSince_[stuck.agent] = std::min(stuck.since, countOf(run_->plan.paths[stuck.agent]) - 1);
  // Where tasks keep coming, only the file can tell that an agent has none left.
  const bool tasksUnknown = run_->isLifelong() && run_->taskLog.empty();
  for (const Path& path : run_->plan.paths) doneSince_.push_back(tasksUnknown ? kNever : lastMoveOf(path));
  for (const AgentId agent : circlersOf(*run_)) doneSince_[agent] = kNever;
  for (const Duty& duty : run_->taskLog) {
    const Step end = countOf(run_->plan.paths[duty.agent]) - 1;
    doneSince_[duty.agent] =
        std::max(doneSince_[duty.agent], duty.until == kNever ? duty.until : std::min(duty.until, end));
  }
}

void History::tallySteps(const Watch& watch) {
  waits_.resize(agentCount());
  // Past its own record an agent stays as it is. These count the agents that begin to do so at each step.
  std::vector<Per<Activity, int>> settling(tallies_.size() + 1);
  for (AgentId agent = 0; agent < agentCount(); ++agent) {
    watch.check();
    const Path& path = run_->plan.paths[agent];
    const Step lastMove = lastMoveOf(path);
    const Step recorded = std::min(busyUntil(agent), lastStep()) + 1;
    for (Step step = 0; step < recorded; ++step) {
      const Activity activity = activityOf(agent, step);
      ++tallies_[step].agents[activity];
      if (isStalled(activity) && step < busyUntil(agent)) ++waits_[agent];
      if (step >= lastMove) continue;
      ++tallies_[step + 1].cost;
      if (path[step] != path[step + 1])
        tallies_[step + 1].distance += map().moveWeight(path[step], path[step + 1]);
    }
    ++settling[recorded][run_->hasPlannedRoutes() ? Activity::Done : activityOf(agent, recorded)];
  }
  Per<Activity, int> settled;
  for (Step step = 0; step <= lastStep(); ++step) {
    Tally& tally = tallies_[step];
    for (const Activity activity : valuesOf<Activity>()) {
      tally.agents[activity] += settled[activity] += settling[step][activity];
      occurs_[activity] = occurs_[activity] || tally.agents[activity] > 0;
    }
    tally.goalsLeft = agentCount() - tally.agents[Activity::Done];
    if (step == 0) continue;
    tally.distance += tallies_[step - 1].distance;
    tally.cost += tallies_[step - 1].cost;
  }
}

EventRange History::eventsAt(Step step) const {
  if (step < 0 || step > lastStep()) return {firstEventAt_.back(), firstEventAt_.back()};
  return {firstEventAt_[step], firstEventAt_[step + 1]};
}

std::vector<EventId> History::eventsOf(AgentId agent, Step first, Step last) const {
  if (last < 0) return {};
  return eventsByAgent_[agent].between(eventsAt(std::max(0, first)).first, eventsAt(last).last);
}

std::vector<EventKind> History::eventKinds() const {
  return filtered(valuesOf<EventKind>(), [&](EventKind kind) { return eventCounts_[kind] > 0; });
}

std::vector<EventKind> History::marks() const {
  std::vector<EventKind> marks;
  for (const EventKind kind : eventKinds()) {
    if (std::ranges::count(marks, markOf(kind)) == 0) marks.push_back(markOf(kind));
  }
  return marks;
}

EventId History::birthOf(RouteId route) const {
  for (const auto& [place, fresh] : rerouted_) {
    if (fresh == route) return eventsOf(place.first, place.second).front();
  }
  return kNoEvent;
}

std::vector<Carry> History::carriesAfter(Step step) const {
  constexpr int kAhead = 12;
  std::vector<Carry> all(agentCount());
  for (AgentId agent = 0; agent < agentCount(); ++agent) {
    if (agent + 2 * kAhead < agentCount()) carries_[agent + 2 * kAhead].prefetchFirst(step);
    if (agent + kAhead < agentCount()) carries_[agent + kAhead].prefetchSecond(step);
    all[agent] = carryAfter(agent, step);
  }
  return all;
}

Carry History::carryBefore(AgentId agent, Step step) const {
  if (const auto fresh = rerouted_.find({agent, step}); fresh != rerouted_.end())
    return {.route = fresh->second};
  if (step == 0) return {.route = agent};
  Carry carry = carryAfter(agent, step - 1);
  if (cellOf(agent, step) != cellOf(agent, step - 1)) ++carry.next;
  return carry;
}

std::span<const Cell> History::ahead(Carry carry, Step step) const {
  std::span<const Cell> cells = run_->routes[carry.route].cells;
  if (hasTours()) cells = cells.first(errands_.endOf(carry.route, step));
  return cells.subspan(std::min(carry.next, countOf(cells)));
}

bool History::isGone(AgentId agent, Step step) const {
  return run_->instance.vanishAtGoal && step > 0 && ahead(carryAfter(agent, step - 1), step).empty();
}

std::optional<Heading> History::headingOf(AgentId agent, Step step) const {
  if (run_->plan.headings.empty()) return std::nullopt;
  const std::vector<Heading>& headings = run_->plan.headings[agent];
  return headings[std::min(step, countOf(headings) - 1)];
}

std::optional<Cell> History::goalOf(Carry carry, Step step) const {
  for (const Errand& errand : errands_.of(carry.route)) {
    if (errand.isOpenAt(step)) return errand.cell;
  }
  return run_->hasPlannedRoutes() ? std::optional(routeEnds_[carry.route]) : std::nullopt;
}

std::vector<RouteId> History::routesTo(Cell cell) const {
  return numbersWhere(countOf(run_->routes), [&](RouteId route) {
    return hasErrands() ? std::ranges::count(errands_.of(route), cell, &Errand::cell) > 0
                        : routeEnds_[route] == cell;
  });
}

bool History::isHeldBy(const Interference& changes, AgentId agent, Step step) const {
  return changes.isHeld(agent, step, [&](Step at) {
    return cellOf(agent, at) == cellOf(agent, at + 1) && headingOf(agent, at) == headingOf(agent, at + 1);
  });
}

Activity History::activityOf(AgentId agent, Step step) const {
  if (cellOf(agent, step + 1) != cellOf(agent, step)) return Activity::Moving;
  return activityAtRest(agent, step, carryAfter(agent, step));
}

Activity History::activityAtRest(AgentId agent, Step step, Carry carry) const {
  if (!run_->hasPlannedRoutes()) return observedActivity(agent, step);
  if (ahead(carry, step).empty()) return Activity::Done;
  return isHeld(agent, step) ? Activity::Held : Activity::Waiting;
}

Activity History::observedActivity(AgentId agent, Step step) const {
  if (step >= stuckSince_[agent]) return Activity::Stuck;
  const Path& path = run_->plan.paths[agent];
  if (run_->fork && !run_->plansOn() && step >= countOf(path)) return Activity::Done;
  // A lifelong file ends in the middle of things, so its last step looks like the one before.
  if (step + 1 >= countOf(path) && step < doneSince_[agent] && path.size() > 1) {
    step = countOf(path) - 2;
    if (path[step] != path[step + 1]) return Activity::Moving;
  }
  const auto& stated = run_->details().activities;
  if (!stated.empty() && step + 1 < countOf(path) && stated[agent][step] != Activity::Waiting)
    return stated[agent][step];
  if (headingOf(agent, step) != headingOf(agent, step + 1)) return Activity::Turning;
  if (run_->plansOn() && isHeld(agent, step)) return Activity::Held;
  // A fleet's agent can be idle between two tasks.
  if (run_->plansOn() ? cargo_.dutyOf(agent, step) == nullptr : step >= doneSince_[agent])
    return Activity::Done;
  // Two snapshots of a motion can fall on one place.
  if (const auto& motion = run_->details().motion; motion && !motion->isWaiting(agent, step))
    return Activity::Moving;
  return isHeld(agent, step) ? Activity::Held : Activity::Waiting;
}

}  // namespace antstick
