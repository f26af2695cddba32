#include "solver/planners/fleet/dispatcher.hpp"

#include "solver/planners/assign/matrix_assignment.hpp"
#include "solver/planners/fleet/floor.hpp"

namespace antstick {

namespace {

/// The cost of a move that serves no task.
constexpr Distance kMoveCost = 16;
constexpr Distance kDearestJob = 1 << 26;

}  // namespace

Dispatcher::Dispatcher(const Instance& instance, const Graph& graph, const Watch& watch)
    : instance_(instance), graph_(graph), watch_(watch), spans_(std::make_unique<Spans>(graph, watch)) {}

void Dispatcher::reopen(const Graph& graph) {
  spans_ = std::make_unique<Spans>(graph_ = graph, watch_);
  for (Job& job : jobs_) job = jobOf(job.task);
}

Distance Dispatcher::restOf(Stop stop) {
  Distance rest = 0;
  for (; stop.errand + 1 < countOf(instance_.tasks[stop.task].errands) && rest < kUnreached; ++stop.errand)
    rest += spans_->between(nodeOf(stop), nodeOf({stop.task, stop.errand + 1}));
  return std::min(rest, kUnreached);
}

Dispatcher::Job Dispatcher::jobOf(TaskId id) {
  const Task& task = instance_.tasks[id];
  const int last = countOf(task.errands) - 1;
  Job job{id, nodeOf({id, 0}), nodeOf({id, std::min(1, last)}), nodeOf({id, last})};
  job.firstLeg = spans_->between(job.first, job.second);
  job.length = restOf({id, 0});
  job.load = task.load;
  job.release = task.release;
  job.due = task.due;
  job.urgent = task.urgent;
  return job;
}

void Dispatcher::offer(TaskId task) {
  waiting_.resize(instance_.tasks.size());
  waiting_[task] = true;
  jobs_.push_back(jobOf(task));
}

/// A due task goes before others once its time to spare is less than the wait for an agent may be. One that
/// is lost already still goes before those that have time.
Distance Dispatcher::bonusOf(const Job& job, Step step) const {
  const double horizon = (4 + backlog_) * (usualLength_ + 4);
  if (job.urgent) return kDearestJob / 4;
  // No task is passed over for ever.
  if (job.due == kNever)
    return static_cast<Distance>(
        std::clamp(step - job.release - 8 * (usualLength_ + 4) / roomFor(instance_.agentCount(), graph_), 0.0,
                   kDearestJob / 16.0));
  return static_cast<Distance>(std::clamp(
      4.0 * kMoveCost * (horizon - std::max(0, job.due - step - job.length)), 0.0, kDearestJob / 8.0));
}

bool Dispatcher::isPressing(TaskId id, Step step) const {
  const Task& task = instance_.tasks[id];
  return task.urgent || (task.due >= step && task.due - step < 3 * (usualLength_ + 4));
}

std::vector<Dispatcher::Waypoint> Dispatcher::wayOf(const Workload& workload, Node node) {
  std::vector<Waypoint> way{{.node = node, .load = workload.load}};
  for (const Stop stop : workload.stops) {
    if (stop.task == workload.claim) continue;
    const Task& task = instance_.tasks[stop.task];
    const bool ends = stop.errand + 1 == countOf(task.errands);
    const Distance arrival =
        std::min(kUnreached, way.back().arrival + spans_->between(way.back().node, nodeOf(stop)));
    way.back().endings = ends ? 1 : 0;
    if (ends && task.due != kNever && task.due - step_ >= arrival)
      way.back().slack = task.due - step_ - arrival;
    way.push_back({nodeOf(stop), arrival,
                   way.back().load - (ends ? task.load : 0) + (stop.errand == 0 ? task.load : 0)});
  }
  for (int index = countOf(way) - 2; index >= 0; --index) {
    way[index].endings += way[index + 1].endings;
    way[index].slack = std::min(way[index].slack, way[index + 1].slack);
  }
  return way;
}

/// The agent goes `detour` moves further in all, and is done with the task in `end` moves.
Distance Dispatcher::costOf(const std::vector<Waypoint>& way, const Job& job, int after, Distance detour,
                            Distance end) const {
  if (detour >= kUnreached / 2 || end >= kUnreached / 2 || detour > way[after].slack) return kUnreached;
  // Turns and traffic make a way longer than its moves.
  const bool isLate = job.due != kNever && end + (instance_.turns ? end / 4 : end / 16) > job.due - step_;
  // The task's own moves have to be made some time, so they count only a little, in favour of short tasks.
  const Total cost = (kMoveCost + Total{std::max(haste_, kMoveCost / 4)} * way[after].endings) * detour +
                     Total{job.urgent ? 64 * kMoveCost : haste_} * (end - job.length) -
                     Total{kMoveCost * 3 / 4} * job.length - (isLate ? job.bonus / 8 : job.bonus);
  return static_cast<Distance>(std::clamp<Total>(cost, -kDearestJob, kDearestJob - 1));
}

[[gnu::flatten]] Dispatcher::Insertion Dispatcher::insert(const std::vector<Waypoint>& way, const Job& job) {
  Insertion best;
  // The best place so far for the first errand alone, with room for the load from there on.
  int opening = 0;
  Distance openingDetour = kUnreached;
  for (int after = 0; after < countOf(way); ++after) {
    const Waypoint& from = way[after];
    if (from.load + job.load > instance_.capacity) {
      openingDetour = kUnreached;
      continue;
    }
    const auto backFrom = [&](Node node) {
      return after + 1 == countOf(way)
                 ? 0
                 : spans_->between(node, way[after + 1].node) - (way[after + 1].arrival - from.arrival);
    };
    const auto consider = [&](int first, Distance there) {
      const Distance cost = costOf(way, job, first, there + backFrom(job.last), from.arrival + there);
      if (cost < best.cost) best = {cost, first, after};
    };
    const Distance approach = spans_->between(from.node, job.first);
    consider(after, approach + job.length);
    if (openingDetour < kUnreached / 2)
      consider(opening, std::min(kUnreached, openingDetour + spans_->between(from.node, job.second) +
                                                 job.length - job.firstLeg));
    if (const Distance detour = approach + backFrom(job.first);
        detour < openingDetour && job.first != job.last)
      std::tie(opening, openingDetour) = std::pair(after, detour);
  }
  return best;
}

/// A large fleet is matched a part at a time: those that have nothing to do, and the others in turn.
std::vector<AgentId> Dispatcher::chooseAgents(const std::vector<Workload>& workloads,
                                              std::span<const Node> nodes) {
  constexpr int kPairsForIdle = 1'000'000;
  constexpr int kFewest = 16;
  constexpr Distance kSoon = 8;
  const int agents = countOf(workloads);
  const int lightest = std::ranges::min(jobs_, {}, &Job::load).load;
  const auto hasRoomSoon = [&](AgentId agent) {
    const Workload& workload = workloads[agent];
    return workload.claim != kNoTask || workload.load + lightest <= instance_.capacity ||
           (countOf(workload.stops) <= instance_.capacity &&
            spans_->between(nodes[agent], nodeOf(workload.stops.front())) <= kSoon);
  };
  std::vector<AgentId> chosen;
  int idleLeft = std::max(kFewest, kPairsForIdle / countOf(jobs_));
  int othersLeft =
      std::max(kFewest, (instance_.capacity > 1 ? 24'000 : 3'000 + 10 * agents) / countOf(jobs_));
  for (int turn = 0, first = reviewed_; turn < agents; ++turn) {
    const AgentId agent = (first + turn) % agents;
    if (workloads[agent].stops.empty()) {
      if (idleLeft-- > 0) chosen.push_back(agent);
    } else if (othersLeft > 0 && hasRoomSoon(agent)) {
      --othersLeft;
      chosen.push_back(agent);
      reviewed_ = agent + 1;
    }
  }
  return chosen;
}

void Dispatcher::assign(Workload& workload, const Job& job, Insertion insertion) const {
  workload.claim = job.task;
  for (int errand = countOf(instance_.tasks[job.task].errands) - 1; errand >= 0; --errand)
    workload.stops.insert(workload.stops.begin() + (errand == 0 ? insertion.firstAfter : insertion.restAfter),
                          {job.task, errand});
}

void Dispatcher::match(std::vector<Workload>& workloads, std::span<const Node> nodes, Step step) {
  step_ = step;
  std::erase_if(jobs_, [&](const Job& job) { return !waiting_[job.task]; });
  if (jobs_.empty()) return;
  const std::vector<AgentId> agents = chooseAgents(workloads, nodes);
  std::vector<bool> isSpoken(waiting_.size());
  for (const Workload& workload : workloads) {
    if (workload.claim != kNoTask) isSpoken[workload.claim] = true;
  }
  for (const AgentId agent : agents) {
    if (workloads[agent].claim != kNoTask) isSpoken[workloads[agent].claim] = false;
  }
  std::vector<Job> jobs =
      filtered(jobs_, [&](const Job& job) { return !isSpoken[job.task] && job.length < kUnreached; });
  double lengths = 0;
  for (const Job& job : jobs) lengths += job.length;
  if (!jobs.empty()) usualLength_ = lengths / countOf(jobs);
  backlog_ = static_cast<double>(jobs_.size()) / countOf(workloads);
  for (Job& job : jobs) job.bonus = bonusOf(job, step);
  // While agents are to spare, only the time to a task's end matters. Otherwise each idle move holds up the
  // backlog.
  haste_ = jobs.size() < agents.size() ? 8 * kMoveCost : kMoveCost / (instance_.capacity > 1 ? 8 : 2);

  const std::vector<std::pair<AgentId, int>> pairs = cheapestPairs(workloads, nodes, agents, jobs);
  for (const AgentId agent : agents) {
    Workload& workload = workloads[agent];
    std::erase_if(workload.stops, [&](Stop stop) { return stop.task == workload.claim; });
    workload.claim = kNoTask;
  }
  for (const auto& [agent, job] : pairs)
    assign(workloads[agent], jobs[job], insert(wayOf(workloads[agent], nodes[agent]), jobs[job]));
}

std::vector<std::pair<AgentId, int>> Dispatcher::cheapestPairs(const std::vector<Workload>& workloads,
                                                               std::span<const Node> nodes,
                                                               const std::vector<AgentId>& agents,
                                                               const std::vector<Job>& jobs) {
  // The smaller side makes the rows.
  const bool byAgent = agents.size() <= jobs.size();
  const int columns = byAgent ? countOf(jobs) : countOf(agents);
  std::vector<Distance> costs(agents.size() * jobs.size());
  const auto costOf = [&](int agent, int job) -> Distance& {
    return costs[byAgent ? agent * columns + job : job * columns + agent];
  };
  for (int agent = 0; agent < countOf(agents); ++agent) {
    watch_.check();
    const Workload& workload = workloads[agents[agent]];
    const std::vector<Waypoint> way = wayOf(workload, nodes[agents[agent]]);
    // A task stays where it is, unless that costs half a move more.
    for (int job = 0; job < countOf(jobs); ++job)
      costOf(agent, job) =
          insert(way, jobs[job]).cost - (jobs[job].task == workload.claim ? (kMoveCost + haste_) / 2 : 0);
  }
  const std::vector<int> rowOf = matchRows(costs, columns, watch_);
  std::vector<std::pair<AgentId, int>> pairs;
  for (int column = 0; column < columns; ++column) {
    const auto [agent, job] = byAgent ? std::pair(rowOf[column], column) : std::pair(column, rowOf[column]);
    if (rowOf[column] >= 0 && costOf(agent, job) < kDearestJob) pairs.emplace_back(agents[agent], job);
  }
  return pairs;
}

std::vector<Stop> Dispatcher::outOfReach(std::span<const Node> nodes) {
  std::vector<Stop> lost;
  for (const Job& job : jobs_) {
    if (!waiting_[job.task]) continue;
    if (std::ranges::all_of(nodes,
                            [&](Node node) { return spans_->between(node, job.first) == kUnreached; })) {
      lost.push_back({job.task, 0});
    } else if (job.length == kUnreached) {
      Stop stop{job.task, 1};
      while (spans_->between(nodeOf({job.task, stop.errand - 1}), nodeOf(stop)) < kUnreached) ++stop.errand;
      lost.push_back(stop);
    }
  }
  return lost;
}

}  // namespace antstick
