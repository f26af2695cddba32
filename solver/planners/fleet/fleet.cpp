#include "solver/planners/fleet/fleet.hpp"

#include <map>

#include "solver/check/standstill.hpp"
#include "solver/model/error.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/planners/fleet/dispatcher.hpp"
#include "solver/planners/fleet/feasible.hpp"
#include "solver/planners/fleet/handover.hpp"
#include "solver/planners/fleet/logbook.hpp"
#include "solver/planners/fleet/task_flow.hpp"
#include "solver/planners/fleet/traffic.hpp"
#include "solver/planners/solve_packed.hpp"

namespace antstick {

namespace {

/// An agent that comes no nearer to its errand for so many steps is stuck.
constexpr Step kPatience = 200;

Demand demandOf(const Instance& instance, const TaskFlow& flow, const Graph& graph) {
  constexpr int kSampledTasks = 20'000;
  Demand demand{.agents = instance.agentCount(),
                .rate = instance.supply.rate,
                .choosesNearby = !instance.supply.deals()};
  for (const Task& task : flow.sample(kSampledTasks)) demand.tasks.push_back(graph.nodesAt(task.errands));
  if (instance.supply.rule == Supply::Rule::Listed && !instance.tasks.empty())
    demand.rate =
        countOf(instance.tasks) / (1.0 + std::ranges::max(instance.tasks, {}, &Task::release).release);
  if (instance.handover) demand.headOn = std::min(1.0, 0.2 + 0.2 * *instance.handover);
  return demand;
}

class Fleet {
 public:
  Fleet(const Graph& graph, Run& run, Watch& watch, const Run* past, Step step)
      : run_(run),
        instance_(run.instance),
        watch_(watch),
        delays_(run.changes()),
        flow_(run.instance, run.options.seed),
        dispatcher_(instance_, graph, watch),
        traffic_(graph, run, demandOf(instance_, flow_, graph), watch, past, step),
        logbook_(instance_, past, step),
        workloads_(instance_.agentCount()),
        exchangeEnds_(instance_.agentCount()) {
    if (past != nullptr) catchUp(*past, step);
    obeyBlocks();
    if (past == nullptr || !past->impasse || past->impasse->agent == kNoAgent || past->impasse->since >= step)
      return;
    traffic_.aimAt(workloads_);
    traffic_.recallStandstill(*past, past->impasse->since, step);
  }

  std::vector<std::string> run() {
    const std::optional<Step> wanted = stepsFor(instance_, run_.options);
    const auto most = static_cast<Step>(
        std::min<Total>(limits::kSteps, limits::kPlanCells / std::max(1, instance_.agentCount())));
    if (wanted) logbook_.reserve(*wanted);
    watch_.enter(Phase::Simulate);
    watch_.holdResult();
    const auto hasRoom = [&] {
      return step_ < most && logbook_.hasRoom() && countOf(instance_.tasks) < limits::kErrands * 0.9;
    };
    const auto goesOn = [&] { return wanted ? step_ < *wanted : !isOver(); };
    for (const Step first = step_; goesOn() && hasRoom() && !watch_.shouldSettle();) {
      step();
      watch_.report(wanted ? step_ - first : countOf(instance_.tasks) - unfinished_ - unreleased(),
                    wanted ? *wanted - first : countOf(instance_.tasks), [&] { return runSoFar(); });
    }
    std::vector<std::string> warnings;
    if (goesOn()) {
      warnings.push_back("the run ends after " + counted(step_, "step") + ", because " +
                         (!hasRoom()               ? "it has reached the limit on its size"
                          : watch_.wasToldEnough() ? "it was stopped"
                                                   : "the time limit ran out"));
      run_.options.steps = step_;
    }
    std::move(logbook_).moveTo(run_);
    conclude(run_);
    return warnings;
  }

 private:
  void step() {
    const double begun = watch_.elapsed();
    obeyBlocks();
    const std::vector<AgentId> held = obeyHolds();
    releaseTasks();
    dispatcher_.match(workloads_, nodes(), step_);
    traffic_.aimAt(workloads_);
    sendAgents(instance_.handover ? handOver() : std::vector<AgentId>());
    traffic_.plan(claims(), begun);
    logbook_.move(traffic_.window(), held);
    traffic_.advance();
    ++step_;
    doErrands();
    if (isIdle()) lastWork_ = step_;
  }

  int agentCount() const { return instance_.agentCount(); }
  int unreleased() const {
    return instance_.supply.rule == Supply::Rule::Listed ? countOf(instance_.tasks) - released_ : 0;
  }
  Cell cellOf(Stop stop) const { return instance_.tasks[stop.task].errands[stop.errand]; }
  Cell cellOf(AgentId agent) const { return traffic_.graph().cellOf(traffic_.window().nodeOf(agent)); }

  std::vector<Node> nodes() const {
    return mapped(numbersBelow(agentCount()), [&](AgentId agent) { return traffic_.window().nodeOf(agent); });
  }

  void obeyBlocks() {
    if (traffic_.obey(step_)) dispatcher_.reopen(traffic_.graph());
  }

  std::vector<AgentId> obeyHolds() {
    std::vector<AgentId> held;
    for (const Change& change : run_.changes()) {
      if (const auto* hold = std::get_if<Hold>(&change);
          hold != nullptr && hold->step <= step_ && step_ < endOf(change)) {
        traffic_.pin(hold->agent, *endOf(change) - step_);
        lastWork_ = step_;
      }
    }
    for (AgentId agent = 0; run_.fork && agent < agentCount(); ++agent) {
      if (!delays_.isHeld(agent, step_, [&](Step step) { return logbook_.stoodStill(agent, step); }))
        continue;
      traffic_.pin(agent, 1);
      held.push_back(agent);
    }
    return held;
  }

  void releaseTasks() {
    std::vector<TaskId> released = flow_.release(step_);
    for (const Change& change : run_.changes()) {
      if (const auto* task = std::get_if<UrgentTask>(&change); task != nullptr && task->step == step_)
        released.push_back(flow_.addUrgent(*task));
    }
    released_ += countOf(released);
    unfinished_ += countOf(released);
    for (const TaskId task : released) {
      const AgentId agent = instance_.tasks[task].agent;
      agent == kNoAgent ? dispatcher_.offer(task) : append(agent, task);
    }
  }

  void append(AgentId agent, TaskId task) {
    for (int errand = 0; errand < countOf(instance_.tasks[task].errands); ++errand)
      workloads_[agent].stops.push_back({task, errand});
  }

  /// Returns those that take part.
  std::vector<AgentId> handOver() {
    std::vector<AgentId> partners;
    for (const auto& [agent, other] :
         findHandovers(traffic_.window(), traffic_.rightOfWay(), *instance_.handover)) {
      logbook_.note({.agent = agent, .other = other, .cell = cellOf(other), .kind = EventKind::Handover});
      traffic_.exchangeAims(agent, other);
      exchange(agent, other, step_);
      partners.insert(partners.end(), {agent, other});
    }
    return partners;
  }

  void exchange(AgentId agent, AgentId other, Step now) {
    std::swap(workloads_[agent], workloads_[other]);
    traffic_.rightOfWay().exchange(agent, other);
    for (const AgentId each : {agent, other})
      traffic_.pin(each, (exchangeEnds_[each] = step_ + *instance_.handover) - now);
  }

  void sendAgents(const std::vector<AgentId>& partners) {
    for (const AgentId agent : partners) logbook_.send(agent, workloads_[agent].stops.front());
    for (AgentId agent = 0; agent < agentCount(); ++agent) {
      const Workload& workload = workloads_[agent];
      const Stop stop = workload.stops.empty() ? Stop() : workload.stops.front();
      const AgentId former = stop.task == kNoTask ? kNoAgent : logbook_.lastSentTo(stop.task);
      if (!logbook_.send(agent, stop)) continue;
      traffic_.rightOfWay().restart(agent);
      if (stop.errand > 0 || former == agent) continue;
      logbook_.note({.agent = agent,
                     .other = former,
                     .cell = cellOf(stop),
                     .kind = EventKind::Dispatch,
                     .verdict = stop.task != workload.claim                ? Verdict::Dealt
                                : dispatcher_.isPressing(stop.task, step_) ? Verdict::Due
                                : workload.stops.size() > instance_.tasks[stop.task].errands.size()
                                    ? Verdict::OnTheWay
                                    : Verdict::Nearest});
    }
  }

  std::vector<RightOfWay::Claim> claims() {
    std::vector<RightOfWay::Claim> claims(agentCount());
    for (AgentId agent = 0; agent < agentCount(); ++agent) {
      if (const std::vector<Stop>& stops = workloads_[agent].stops; !stops.empty())
        claims[agent] = {dispatcher_.restOf(stops.front()),
                         dispatcher_.isPressing(stops.front().task, step_)};
    }
    return claims;
  }

  void doErrands() {
    for (AgentId agent = 0; agent < agentCount(); ++agent) {
      const std::vector<Stop>& stops = workloads_[agent].stops;
      if (stops.empty() || step_ < exchangeEnds_[agent] || cellOf(stops.front()) != cellOf(agent)) continue;
      logbook_.arrive(agent);
      complete(agent, stops.front());
    }
  }

  void complete(AgentId agent, Stop stop) {
    Workload& workload = workloads_[agent];
    const Task& task = instance_.tasks[stop.task];
    std::erase(workload.stops, stop);
    lastErrand_ = lastWork_ = step_;
    if (stop.errand == 0) workload.load += task.load;
    if (stop.task == workload.claim) dispatcher_.withdraw(std::exchange(workload.claim, kNoTask));
    if (stop.errand + 1 < countOf(task.errands)) return;
    workload.load -= task.load;
    flow_.finish(agent, task);
    --unfinished_;
  }

  /// Follows the tasks of a run. The agents stand where they do at its end already.
  void catchUp(const Run& past, Step until) {
    std::multimap<Step, const Duty*> done;
    for (const Duty& duty : past.taskLog) {
      if (duty.done) done.emplace(duty.until, &duty);
    }
    const Events events = eventsOf(past);
    for (auto event = events.begin(); step_ < until;) {
      watch_.check();
      releaseTasks();
      for (; event != events.end() && (*event).step == step_; ++event) {
        if ((*event).kind == EventKind::Handover) exchange((*event).agent, (*event).other, until);
      }
      for (auto [entry, end] = done.equal_range(++step_); entry != end; ++entry) redo(*entry->second, past);
    }
    for (const Duty& duty : past.taskLog) {
      if (duty.from < until) requireSameTask(duty.task, past);
    }
  }

  /// A session that was edited by hand can have other tasks than its supply gives.
  void requireSameTask(TaskId task, const Run& past) const {
    if (task >= countOf(instance_.tasks) || instance_.tasks[task] != past.instance.tasks[task])
      throw Error("this run's tasks do not follow from its problem, so it cannot go on");
  }

  void redo(const Duty& duty, const Run& past) {
    requireSameTask(duty.task, past);
    if (duty.errand == 0 && instance_.tasks[duty.task].agent == kNoAgent)
      append(duty.agent, workloads_[duty.agent].claim = duty.task);
    complete(duty.agent, {duty.task, duty.errand});
  }

  bool isBusy(AgentId agent) const {
    return traffic_.window()[agent].aim.count > 0 && !workloads_[agent].stops.empty();
  }

  bool isIdle() const {
    return std::ranges::none_of(numbersBelow(agentCount()), [&](AgentId agent) { return isBusy(agent); });
  }

  bool standsStill() const {
    const auto getsOn = [&](AgentId agent) {
      return isBusy(agent) && traffic_.rightOfWay().stallOf(agent) < kPatience;
    };
    return !isIdle() && (std::ranges::none_of(numbersBelow(agentCount()), getsOn) ||
                         step_ - lastWork_ > 5 * kPatience + 40 * Total{traffic_.graph().nodeCount()});
  }

  /// Of a finite list.
  bool isOver() {
    const auto isToCome = [&](const Change& change) {
      return endOf(change).value_or(stepOf(change)) >= step_;
    };

    if (!flow_.hasEnded()) return false;
    if (unfinished_ == 0)
      return std::ranges::none_of(run_.changes(), [&](const Change& change) {
        return isToCome(change) && std::holds_alternative<UrgentTask>(change);
      });
    return std::ranges::none_of(run_.changes(), isToCome) &&
           (standsStill() || (isIdle() && step_ > lastErrand_ && !outOfReach().empty()));
  }

  std::vector<Stop> outOfReach() {
    std::vector<Stop> lost = dispatcher_.outOfReach(nodes());
    for (AgentId agent = 0; agent < agentCount(); ++agent) {
      const std::vector<Stop>& stops = workloads_[agent].stops;
      if (!stops.empty() && !dispatcher_.canReach(traffic_.window().nodeOf(agent), stops.front()))
        lost.push_back(stops.front());
    }
    return lost;
  }

  /// The run has its plan and its log.
  void conclude(Run& run) {
    run.guidance = preferredMoves(traffic_.window().floor());
    const auto stallOf = [&](AgentId agent) {
      return isBusy(agent) ? traffic_.rightOfWay().stallOf(agent) : -1;
    };
    const std::vector<AgentId> agents = numbersBelow(agentCount());
    const auto stuck = static_cast<int>(
        std::ranges::count_if(agents, [&](AgentId agent) { return stallOf(agent) >= kPatience; }));
    if (standsStill()) {
      const AgentId agent = std::ranges::max(agents, {}, stallOf);
      const Stop stop = workloads_[agent].stops.front();
      run.impasse = {agent, std::max(lastErrand_, step_ - stallOf(agent)), stop.task, cellOf(stop),
                     std::max(1, stuck)};
      run.standstills = findStuck(run);
    } else if (const std::vector<Stop> lost = outOfReach(); !lost.empty()) {
      run.impasse = {kNoAgent, instance_.tasks[lost[0].task].release, lost[0].task, cellOf(lost[0]),
                     countOf(lost)};
    }
  }

  std::shared_ptr<const Run> runSoFar() {
    auto run = std::make_shared<Run>(run_);
    run->options.steps = step_;
    run->seconds = watch_.times();
    logbook_.copyTo(*run);
    conclude(*run);
    Watch check(watch_.stopToken());
    checkAndMeasure(*run, check);
    return run;
  }

  Run& run_;
  const Instance& instance_;
  Watch& watch_;
  Interference delays_;
  Step step_ = 0;
  TaskFlow flow_;
  Dispatcher dispatcher_;
  Traffic traffic_;
  Logbook logbook_;
  std::vector<Workload> workloads_;
  /// Per agent, when its last handover is complete.
  std::vector<Step> exchangeEnds_;
  int released_ = 0;
  int unfinished_ = 0;
  Step lastErrand_ = 0;
  /// The same, or the last step without work or with a hold.
  Step lastWork_ = 0;
};

}  // namespace

std::vector<std::string> runFleet(const Graph& graph, Run& run, Watch& watch, const Run* past, Step step) {
  watch.enter(Phase::Routes);
  return Fleet(graph, run, watch, past, step).run();
}

}  // namespace antstick
