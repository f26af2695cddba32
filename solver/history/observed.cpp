#include "solver/history/observed.hpp"

#include <algorithm>

#include "solver/history/history.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

class Observer {
 public:
  explicit Observer(const History& history)
      : history_(history),
        active_(numbersBelow(history.agentCount())),
        occupant_(history.map().placeCount(), kNoAgent),
        waitOf_(history.agentCount(), kNoWait) {
    for (const AgentId agent : active_) enter(agent, history.cellOf(agent, 0));
  }

  /// Steps must come in order.
  void observe(Step step, std::vector<Event>& events) {
    std::erase_if(active_,
                  [&](AgentId agent) { return step + 1 >= countOf(history_.run().plan.paths[agent]); });
    findWaits(step);
    moveAgents(step);
    for (Event& wait : waits_) {
      if (const AgentId next = occupantOf(wait.cell, step + 1); next != kNoAgent && !isImposed(wait.kind))
        wait.other = next;
    }
    std::erase_if(waits_, [](const Event& wait) { return wait.other == kNoAgent && !isImposed(wait.kind); });
    appendInQueues(events);
  }

 private:
  static constexpr int kNoWait = -1;

  void findWaits(Step step) {
    waits_.clear();
    for (const AgentId agent : active_) {
      const Activity activity = history_.activityOf(agent, step);
      if (activity != Activity::Waiting && activity != Activity::Held) continue;
      const auto ahead = history_.ahead(history_.carryAfter(agent, step), step);
      if (ahead.empty()) continue;
      const bool held = history_.isHeld(agent, step);
      if (held || history_.interference().blockOn(
                      history_.map(), {history_.cellOf(agent, step), ahead.front()}, step) != nullptr) {
        waits_.push_back({.step = step,
                          .agent = agent,
                          .cell = ahead.front(),
                          .kind = held ? EventKind::Held : EventKind::Barred});
      }
      if (activity == Activity::Held || (!waits_.empty() && waits_.back().agent == agent)) continue;
      waits_.push_back({.step = step,
                        .agent = agent,
                        .other = occupantOf(ahead.front(), step),
                        .cell = ahead.front(),
                        .kind = EventKind::ObservedWait});
    }
  }

  void moveAgents(Step step) {
    for (const AgentId agent : active_) {
      const Cell from = history_.cellOf(agent, step);
      if (occupantOf(from, step) == agent) enter(kNoAgent, from);
    }
    for (const AgentId agent : active_) enter(agent, history_.cellOf(agent, step + 1));
  }

  /// Each wait follows the chain ahead of it to its end, and lists that from the front. A ring of waits is
  /// cut where the chain closes.
  void appendInQueues(std::vector<Event>& events) {
    constexpr EventId kOnTheWay = -2;
    for (int index = 0; index < countOf(waits_); ++index) waitOf_[waits_[index].agent] = index;
    std::vector<EventId> listedAs(waits_.size(), kNoEvent);
    std::vector<int> chain;
    for (int tail = 0; tail < countOf(waits_); ++tail) {
      int index = tail;
      for (; index != kNoWait && listedAs[index] == kNoEvent;
           index = waits_[index].other == kNoAgent ? kNoWait : waitOf_[waits_[index].other]) {
        listedAs[index] = kOnTheWay;
        chain.push_back(index);
      }
      for (EventId cause = index == kNoWait ? kNoEvent : std::max(kNoEvent, listedAs[index]); !chain.empty();
           chain.pop_back()) {
        events.emplace_back(waits_[chain.back()]).cause = cause;
        cause = listedAs[chain.back()] = countOf(events) - 1;
      }
    }
    for (const Event& wait : waits_) waitOf_[wait.agent] = kNoWait;
  }

  void enter(AgentId agent, Cell cell) {
    if (history_.map().contains(cell)) occupant_[history_.map().indexOf(cell)] = agent;
  }

  AgentId occupantOf(Cell cell, Step step) const {
    const AgentId agent = history_.map().contains(cell) ? occupant_[history_.map().indexOf(cell)] : kNoAgent;
    return agent == kNoAgent || history_.isGone(agent, step) ? kNoAgent : agent;
  }

  const History& history_;
  /// The agents whose paths go on. A step costs nothing for the others.
  std::vector<AgentId> active_;
  std::vector<AgentId> occupant_;
  /// This step's waits, and each agent's place among them.
  std::vector<Event> waits_;
  std::vector<int> waitOf_;
};

}  // namespace

std::vector<Event> withObservedWaits(const History& history, const Watch& watch) {
  const Events own = eventsOf(history.run());
  std::vector<Event> events;
  Observer observer(history);
  auto next = own.begin();
  for (Step step = 0; step <= history.lastStep(); ++step) {
    watch.check();
    for (; next != own.end() && (*next).step == step; ++next) events.push_back(*next);
    observer.observe(step, events);
    if (countOf(events) > limits::kEvents)
      throw Error("the plan's waits pass the limit of " + grouped(limits::kEvents) + " events");
  }
  return events;
}

}  // namespace antstick
