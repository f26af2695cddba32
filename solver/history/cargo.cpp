#include "solver/history/cargo.hpp"

#include <set>

#include "solver/model/events.hpp"

namespace antstick {

Cargo::Cargo(const Run& run)
    : log_(run.taskLog), lives_(run.instance.tasks.size()), stations_(run.instance.supply.stations) {
  if (lives_.empty()) return;
  if (run.plansOn() && run.instance.supply.rule == Supply::Rule::Listed) {
    std::set<Cell> places;
    for (const Task& task : run.instance.tasks) places.insert(task.errands.begin(), task.errands.end());
    stations_.assign(places.begin(), places.end());
  }
  duties_.resize(run.plan.agentCount());
  turns_.resize(run.plan.agentCount());
  std::vector<Duty> done;
  for (int row = 0; row < countOf(log_); ++row) {
    const Duty& duty = log_[row];
    // Another solver's log may name any errand.
    if (duty.task < 0 || duty.task >= taskCount() ||
        duty.errand >= countOf(run.instance.tasks[duty.task].errands))
      continue;
    lives_[duty.task].duties.push_back(row);
    duties_[duty.agent].push_back(row);
    if (duty.done) done.push_back(duty);
  }
  for (std::vector<int>& rows : duties_)
    std::ranges::stable_sort(rows, {}, [&](int row) { return log_[row].from; });
  std::ranges::stable_sort(done, {}, &Duty::until);
  follow(run, done);
}

void Cargo::follow(const Run& run, const std::vector<Duty>& done) {
  std::vector<std::set<TaskId>> held(turns_.size());
  const auto begin = [&](TaskId task, AgentId agent, Step step) {
    lives_[task].hauls.push_back({agent, step});
  };
  auto next = done.begin();
  const auto doErrandsUpTo = [&](Step step) {
    for (; next != done.end() && next->until <= step; ++next) {
      TaskLife& life = lives_[next->task];
      if (next->errand == 0 && held[next->agent].insert(next->task).second)
        begin(next->task, next->agent, life.opened = next->until);
      if (next->isLast) life.finished = next->until;
      if (next->isLast && held[next->agent].erase(next->task) > 0) life.hauls.back().until = next->until;
      turns_[next->agent].push_back({next->until, countOf(held[next->agent])});
    }
  };
  for (const Event& event : eventsOf(run)) {
    if (event.kind != EventKind::Handover) continue;
    doErrandsUpTo(event.step);
    std::swap(held[event.agent], held[event.other]);
    for (const AgentId agent : {event.agent, event.other}) {
      for (const TaskId task : held[agent]) {
        lives_[task].hauls.back().until = event.step;
        begin(task, agent, event.step);
      }
      turns_[agent].push_back({event.step, countOf(held[agent])});
    }
  }
  doErrandsUpTo(kNever);
}

int Cargo::taskCountOf(AgentId agent, Step step) const {
  if (turns_.empty()) return 0;
  const auto after = std::ranges::upper_bound(turns_[agent], step, {}, &Turn::step);
  return after == turns_[agent].begin() ? 0 : std::prev(after)->tasks;
}

std::vector<TaskId> Cargo::tasksOf(AgentId agent, Step step) const {
  return numbersWhere(taskCount(), [&](TaskId task) {
    return lives_[task].opened <= step && step < lives_[task].finished && agentOf(task, step) == agent;
  });
}

const Duty* Cargo::dutyOf(AgentId agent, Step step) const {
  if (duties_.empty()) return nullptr;
  const auto after =
      std::ranges::upper_bound(duties_[agent], step, {}, [&](int row) { return log_[row].from; });
  return after != duties_[agent].begin() && log_[*std::prev(after)].until > step ? &log_[*std::prev(after)]
                                                                                 : nullptr;
}

const Duty* Cargo::dutyDoneBy(AgentId agent, Step step) const {
  const Duty* duty = dutyOf(agent, step - 1);
  return duty != nullptr && duty->done && duty->until == step ? duty : nullptr;
}

AgentId Cargo::agentOf(TaskId task, Step step) const {
  for (const Haul& haul : lives_[task].hauls) {
    if (haul.from <= step && step < haul.until) return haul.agent;
  }
  for (const int row : lives_[task].duties) {
    if (log_[row].from <= step && step < log_[row].until) return log_[row].agent;
  }
  return kNoAgent;
}

int Cargo::errandsDone(TaskId task, Step step) const {
  return static_cast<int>(std::ranges::count_if(
      lives_[task].duties, [&](int row) { return log_[row].done && log_[row].until <= step; }));
}

}  // namespace antstick
