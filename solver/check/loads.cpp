#include "solver/check/loads.hpp"

#include <map>
#include <set>

#include "solver/model/events.hpp"

namespace antstick {

namespace {

class LoadReferee {
 public:
  explicit LoadReferee(const Run& run)
      : instance_(run.instance), plan_(run.plan), holders_(plan_.agentCount()) {}

  void deal(TaskId task) { holders_[instance_.tasks[task].agent].tasks.insert(task); }

  bool allows(const Duty& duty) {
    Holder& holder = holders_[duty.agent];
    const Task& task = instance_.tasks[duty.task];
    if (duty.errand == 0) holder.load += task.load;
    if (duty.errand == 0 && task.agent == kNoAgent) holder.tasks.insert(duty.task);
    const bool fits = holder.tasks.contains(duty.task) && holder.load <= instance_.capacity &&
                      std::exchange(holder.lastErrand, duty.until) < duty.until &&
                      duty.until >= holder.standsUntil;
    if (duty.isLast) {
      holder.tasks.erase(duty.task);
      holder.load -= task.load;
    }
    return fits;
  }

  bool allows(const Event& handover) {
    Holder& one = holders_[handover.agent];
    Holder& other = holders_[handover.other];
    const Step until = handover.step + instance_.handover.value_or(0);
    const bool fits = instance_.handover &&
                      instance_.map().areNeighbours(plan_.at(handover.agent, handover.step),
                                                    plan_.at(handover.other, handover.step)) &&
                      std::max(one.standsUntil, other.standsUntil) <= handover.step &&
                      std::max(one.lastHandover, other.lastHandover) < handover.step &&
                      stands(handover.agent, handover.step, until) &&
                      stands(handover.other, handover.step, until);
    std::swap(one.tasks, other.tasks);
    std::swap(one.load, other.load);
    one.lastHandover = other.lastHandover = handover.step;
    one.standsUntil = other.standsUntil = until;
    return fits;
  }

 private:
  struct Holder {
    std::set<TaskId> tasks;
    Total load = 0;
    Step lastErrand = 0;
    Step lastHandover = -1;
    Step standsUntil = 0;
  };

  bool stands(AgentId agent, Step from, Step until) const {
    for (Step step = from + 1; step <= std::min(until, countOf(plan_.paths[agent]) - 1); ++step) {
      if (plan_.at(agent, step) != plan_.at(agent, from) ||
          (!plan_.headings.empty() && plan_.headings[agent][step] != plan_.headings[agent][from]))
        return false;
    }
    return true;
  }

  const Instance& instance_;
  const Plan& plan_;
  std::vector<Holder> holders_;
};

/// In this order within a step.
struct Happenings {
  std::vector<Duty> errands;
  std::vector<TaskId> deals;
  std::vector<Event> handovers;
};

}  // namespace

std::vector<Violation> checkLoads(const Run& run) {
  std::map<Step, Happenings> steps;
  for (const Duty& duty : run.taskLog) {
    if (duty.done) steps[duty.until].errands.push_back(duty);
  }
  for (TaskId task = 0; task < countOf(run.instance.tasks); ++task) {
    if (run.instance.tasks[task].agent != kNoAgent)
      steps[run.instance.tasks[task].release].deals.push_back(task);
  }
  for (const Event& event : eventsOf(run)) {
    if (event.kind == EventKind::Handover) steps[event.step].handovers.push_back(event);
  }
  LoadReferee referee(run);
  std::vector<Violation> violations;
  for (const auto& [step, now] : steps) {
    for (const Duty& duty : now.errands) {
      if (!referee.allows(duty)) violations.push_back({ViolationKind::Errand, step, {duty.agent}, duty.cell});
    }
    for (const TaskId task : now.deals) referee.deal(task);
    for (const Event& event : now.handovers) {
      if (!referee.allows(event))
        violations.push_back({ViolationKind::Errand, step, {event.agent, event.other}, event.cell});
    }
  }
  return violations;
}

}  // namespace antstick
