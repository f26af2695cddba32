#pragma once

#include <vector>

#include "solver/model/change.hpp"
#include "solver/model/instance.hpp"
#include "solver/model/random.hpp"

namespace antstick {

/// Releases tasks as an instance's supply prescribes. That depends only on the seed, and on who finishes
/// when.
class TaskFlow {
 public:
  /// What it releases is appended to the instance's tasks, unless they are listed there.
  TaskFlow(Instance& instance, std::uint64_t seed);

  /// Steps must come in order.
  std::vector<TaskId> release(Step step);
  TaskId addUrgent(const UrgentTask& task);
  void finish(AgentId agent, const Task& task);
  bool hasEnded() const;

  /// Some of its tasks as it would release them, at most `count`.
  std::vector<Task> sample(int count) const;

 private:
  Task drawn(Random& random) const;
  /// The entry at a position of the list, unless that has ended.
  const Task* entry(Total position) const;
  void add(Task task, Step step, AgentId agent, std::vector<TaskId>& released);
  void deal(Step step, std::vector<TaskId>& released);

  std::vector<Task>& tasks_;
  const Supply& supply_;
  Random random_;
  /// Where tasks are drawn.
  std::vector<Cell> stations_;
  /// Of listed tasks, by their release.
  std::vector<TaskId> order_;
  Total taken_ = 0;
  Total unfinished_ = 0;
  /// Per agent: the tasks that it has been dealt, and those of them that it has still to finish.
  std::vector<int> dealt_;
  std::vector<int> owed_;
};

/// The instance's stations, or without any, the stops of the largest strong part that holds an agent.
std::vector<Cell> stationsOf(const Instance& instance);

}  // namespace antstick
