#include "solver/history/errands.hpp"

#include <map>
#include <numeric>

namespace antstick {
namespace {

std::vector<Step> firstVisits(const Map& map, const Plan& plan, Step from = 0) {
  std::vector<Step> first(map.placeCount(), kNever);
  for (const Path& path : plan.paths) {
    for (Step step = std::min(from, countOf(path) - 1); step < countOf(path); ++step) {
      if (map.contains(path[step]))
        first[map.indexOf(path[step])] = std::min(first[map.indexOf(path[step])], std::max(from, step));
    }
  }
  return first;
}

}  // namespace

void Errands::listAgendas(const Run& run, std::span<const StepRange> lives) {
  const Map map = run.instance.map();
  std::vector<Step> visits;
  for (RouteId route = 0; route < countOf(run.routes); ++route) {
    const StepRange life = lives[route];
    if (route == 0 || life.first != lives[route - 1].first) visits = firstVisits(map, run.plan, life.first);
    for (const int position : run.routes[route].agenda) {
      const Cell cell = run.routes[route].cells[position];
      const Step visit = visits[map.indexOf(cell)];
      errands_.push_back(
          {cell, route, position, life.first, std::min(visit, life.last), kNever, visit <= life.last});
    }
  }
}

void Errands::listGoals(const Run& run) {
  const Instance& instance = run.instance;
  const Plan& plan = run.plan;
  for (const Duty& duty : run.taskLog)
    errands_.push_back({duty.cell, duty.agent, 0, duty.from, duty.until, duty.queued, duty.done});
  if (run.plansOn()) {
    // A task waits its turn until an agent sets out for it.
    std::vector<Step> taken(instance.tasks.size(), kNever);
    for (const Duty& duty : run.taskLog) taken[duty.task] = std::min(taken[duty.task], duty.from);
    for (TaskId id = 0; id < countOf(taken); ++id) {
      if (const Task& task = instance.tasks[id]; task.release < taken[id])
        errands_.push_back({task.errands.front(), plan.agentCount(), 0, taken[id], taken[id], task.release});
    }
  } else if (errands_.empty()) {
    const std::vector<Step> visits = firstVisits(instance.map(), plan);
    std::map<Cell, AgentId> endsOn;
    for (AgentId agent = 0; agent < plan.agentCount(); ++agent) endsOn[plan.paths[agent].back()] = agent;
    for (int index = 0; index < instance.goalCount(); ++index) {
      const Cell goal = instance.goals[index];
      Errand errand{goal, plan.agentCount(), 0, 0, kNever};
      if (!instance.rules().holdsGoals()) {
        errand.until = visits[instance.map().indexOf(goal)];
      } else if (instance.rules().labelled ? index < plan.agentCount() : endsOn.contains(goal)) {
        errand.route = instance.rules().labelled ? index : endsOn[goal];
        if (plan.paths[errand.route].back() == goal) errand.until = lastMoveOf(plan.paths[errand.route]);
      }
      errands_.push_back(errand);
    }
  }
  std::ranges::stable_sort(errands_, {}, &Errand::route);
}

Errands::Errands(const Run& run, std::span<const StepRange> lives) : first_(run.routes.size() + 2) {
  if (!run.hasPlannedRoutes()) {
    listGoals(run);
  } else if (run.hasTours()) {
    listAgendas(run, lives);
  }
  for (const Errand& errand : errands_) ++first_[errand.route + 1];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  lastVisitFrom_.resize(errands_.size());
  for (int i = countOf(errands_) - 1; i >= 0; --i) {
    const bool isLast = i + 1 == first_[errands_[i].route + 1];
    lastVisitFrom_[i] = std::max(errands_[i].until, isLast ? 0 : lastVisitFrom_[i + 1]);
  }
}

int Errands::endOf(RouteId route, Step step) const {
  const auto first = lastVisitFrom_.begin() + first_[route];
  const auto past = std::partition_point(first, lastVisitFrom_.begin() + first_[route + 1],
                                         [&](Step visit) { return visit > step; });
  return past == first ? 0 : errands_[past - lastVisitFrom_.begin() - 1].position + 1;
}

}  // namespace antstick
