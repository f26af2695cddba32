#include "solver/experiment/ripple.hpp"

#include <algorithm>
#include <utility>

#include "solver/experiment/diff.hpp"

namespace antstick {
namespace {

class Tracker {
 public:
  Tracker(const History& fork, const History& parent)
      : fork_(fork), parent_(parent), ripple_(fork.agentCount()) {
    for (AgentId agent = 0; agent < fork.agentCount(); ++agent) {
      if (const auto change = changeOf(agent, fork.run(), parent.run()))
        partings_.emplace_back(change->parting - 1, agent);
    }
    std::ranges::sort(partings_);
  }

  Ripple track(const Watch& watch) {
    for (Step step = 0; step <= fork_.lastStep(); ++step) {
      watch.check();
      // An event of one run can lead to an earlier one of the other.
      while (spread(fork_, parent_, step) + spread(parent_, fork_, step) > 0) continue;
      touchTheRest(step);
    }
    return std::move(ripple_);
  }

 private:
  int touch(AgentId agent, const Touch& how) {
    if (ripple_[agent]) return 0;
    ripple_[agent] = how;
    return 1;
  }

  /// Those whose paths part now with no event to show for it. One may wait for another, so they are tried
  /// until none is left.
  void touchTheRest(Step step) {
    const auto parting = std::ranges::equal_range(partings_, step, {}, &std::pair<Step, AgentId>::first);
    for (bool found = true; std::exchange(found, false);) {
      for (const auto& [when, agent] : parting) {
        if (const AgentId by = visitorBefore(agent, step); by != kNoAgent)
          found = touch(agent, {step, by}) > 0;
      }
    }
    for (const auto& [when, agent] : parting) touch(agent, {step});
  }

  static bool hasTwin(const History& history, const Event& event) {
    return std::ranges::any_of(history.eventsOf(event.agent, event.step), [&](EventId id) {
      const Event& twin = history.event(id);
      return std::tie(twin.kind, twin.agent, twin.other, twin.cell) ==
             std::tie(event.kind, event.agent, event.other, event.cell);
    });
  }

  /// Returns how many agents the events of `own` have newly reached. An exchange passes on a changed route
  /// even where both runs have it.
  int spread(const History& own, const History& other, Step step) {
    const bool inFork = &own == &fork_;
    const EventRange range = own.eventsAt(step);
    int reached = 0;
    for (EventId id = range.first; id < range.last; ++id) {
      const Event& event = own.event(id);
      const auto via = [&](AgentId by) { return Touch{step, by, inFork ? id : kNoEvent, !inFork}; };
      if (isImposed(event.kind) || (inFork && event.verdict == Verdict::Flipped && !hasTwin(other, event))) {
        if (inFork && !ripple_[event.agent] && !hasTwin(other, event))
          reached += touch(event.agent, via(kNoAgent));
      } else if (isExchange(event.kind) &&
                 ripple_[event.agent].has_value() != ripple_[event.other].has_value()) {
        reached += touch(event.agent, via(event.other)) + touch(event.other, via(event.agent));
      } else if (isWait(event.kind) && event.other != kNoAgent && ripple_[event.other] &&
                 !ripple_[event.agent] && !hasTwin(other, event) && fork_.run().followsStepRule()) {
        reached += touch(event.agent, via(event.other));
      }
    }
    return reached;
  }

  /// In a plan that is executed in order, an agent is late because the one before it in its next cell is.
  AgentId visitorBefore(AgentId agent, Step step) const {
    const Path& path = fork_.run().plan.paths[agent];
    if (ripple_[agent] || fork_.run().followsStepRule() || fork_.run().plansOn() || step >= countOf(path))
      return kNoAgent;
    const auto next =
        std::find_if(path.begin() + step, path.end(), [&](Cell cell) { return cell != path[step]; });
    for (auto when = static_cast<Step>(next - path.begin()) - 1; next != path.end() && when >= step; --when) {
      for (AgentId other = 0; other < fork_.agentCount(); ++other) {
        if (ripple_[other] && fork_.cellOf(other, when) == *next) return other;
      }
    }
    return kNoAgent;
  }

  const History& fork_;
  const History& parent_;
  /// The last step at which an agent stands alike in both runs.
  std::vector<std::pair<Step, AgentId>> partings_;
  Ripple ripple_;
};

}  // namespace

Ripple rippleOf(const History& fork, const History& parent, const Watch& watch) {
  return Tracker(fork, parent).track(watch);
}

}  // namespace antstick
