#include "solver/planners/fleet/task_flow.hpp"

#include <set>

#include "solver/model/error.hpp"
#include "solver/model/graph.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"
#include "solver/paths/one_ways.hpp"

namespace antstick {

std::vector<Cell> stationsOf(const Instance& instance) {
  if (!instance.supply.stations.empty() || instance.starts.empty()) return instance.supply.stations;
  const Graph graph(instance.map());
  const std::vector<int> parts = strongParts(graph);
  std::vector<std::vector<Cell>> stops(graph.nodeCount());
  std::vector<bool> isManned(graph.nodeCount());
  for (const Cell start : instance.starts) isManned[parts[graph.nodeAt(start)]] = true;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    if (isManned[parts[node]] && instance.map().isStop(graph.cellOf(node)))
      stops[parts[node]].push_back(graph.cellOf(node));
  }
  return *std::ranges::max_element(stops, {}, &std::vector<Cell>::size);
}

TaskFlow::TaskFlow(Instance& instance, std::uint64_t seed)
    : tasks_(instance.tasks),
      supply_(instance.supply),
      random_(seed),
      dealt_(instance.agentCount()),
      owed_(instance.agentCount()) {
  std::erase_if(tasks_,
                [&](const Task& task) { return task.urgent || supply_.rule != Supply::Rule::Listed; });
  order_ = numbersBelow(countOf(tasks_));
  std::ranges::stable_sort(order_, {}, [&](TaskId task) { return tasks_[task].release; });
  if (supply_.rule == Supply::Rule::Drawn) stations_ = stationsOf(instance);
}

Task TaskFlow::drawn(Random& random) const {
  const int from = random.below(countOf(stations_));
  const int to = (from + 1 + random.below(countOf(stations_) - 1)) % countOf(stations_);
  return {.errands = {stations_[from], stations_[to]}};
}

const Task* TaskFlow::entry(Total position) const {
  if (!supply_.list || supply_.list->empty() || (!supply_.wraps && position >= countOf(*supply_.list)))
    return nullptr;
  return &(*supply_.list)[position % countOf(*supply_.list)];
}

void TaskFlow::add(Task task, Step step, AgentId agent, std::vector<TaskId>& released) {
  if (task.errands.empty()) return;
  if (countOf(tasks_) == limits::kErrands)
    throw Error("the run passes the limit of " + counted(limits::kErrands, "task"));
  task.number = countOf(tasks_);
  task.release = step;
  task.agent = agent;
  released.push_back(countOf(tasks_));
  tasks_.push_back(std::move(task));
  ++unfinished_;
  if (agent != kNoAgent) ++owed_[agent];
}

void TaskFlow::deal(Step step, std::vector<TaskId>& released) {
  const int agents = countOf(dealt_);
  for (AgentId agent = 0; agent < agents; ++agent) {
    while (owed_[agent] < std::max(1.0, std::floor(supply_.ahead))) {
      const Task* task =
          entry(supply_.rule == Supply::Rule::Queue ? taken_ : Total{dealt_[agent]} * agents + agent);
      if (task == nullptr) break;
      ++taken_;
      ++dealt_[agent];
      add(*task, step, agent, released);
    }
  }
}

std::vector<TaskId> TaskFlow::release(Step step) {
  std::vector<TaskId> released;
  const auto pool = std::max<Total>(1, static_cast<Total>(supply_.ahead * countOf(dealt_)));
  switch (supply_.rule) {
    case Supply::Rule::Listed:
      while (taken_ < countOf(order_) && tasks_[order_[taken_]].release <= step)
        released.push_back(order_[taken_++]);
      break;
    case Supply::Rule::Pool:
      while (unfinished_ < pool && entry(taken_) != nullptr) add(*entry(taken_++), step, kNoAgent, released);
      break;
    case Supply::Rule::Dealt:
    case Supply::Rule::Queue: deal(step, released); break;
    case Supply::Rule::Drawn:
      for (; stations_.size() > 1 &&
             (supply_.rate ? static_cast<double>(taken_) < *supply_.rate * (step + 1) - 1e-9
                           : unfinished_ < pool);
           ++taken_)
        add(drawn(random_), step, kNoAgent, released);
      break;
  }
  return released;
}

TaskId TaskFlow::addUrgent(const UrgentTask& task) {
  std::set<int> taken;
  for (const Task& each : tasks_) taken.insert(each.number);
  int number = countOf(tasks_);
  while (taken.contains(number)) ++number;
  tasks_.push_back({.number = number, .release = task.step, .errands = {task.from, task.to}, .urgent = true});
  return countOf(tasks_) - 1;
}

void TaskFlow::finish(AgentId agent, const Task& task) {
  if (task.urgent) return;
  --unfinished_;
  if (task.agent != kNoAgent) --owed_[agent];
}

bool TaskFlow::hasEnded() const {
  if (supply_.rule == Supply::Rule::Listed) return taken_ == countOf(order_);
  return !supply_.isEndless() && entry(taken_) == nullptr;
}

std::vector<Task> TaskFlow::sample(int count) const {
  const std::vector<Task>& list = supply_.list ? *supply_.list : tasks_;
  std::vector<Task> sample;
  Random random(0);
  while (stations_.size() > 1 && countOf(sample) < count) sample.push_back(drawn(random));
  for (int index = 0; stations_.empty() && index < std::min(count, countOf(list)); ++index) {
    if (!list[index].errands.empty()) sample.push_back(list[index]);
  }
  return sample;
}

}  // namespace antstick
