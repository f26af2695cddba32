#pragma once

#include <vector>

#include "solver/model/run.hpp"

namespace antstick {

/// An agent holds a task that is opened, from one step up to, but not including, another.
struct Haul {
  AgentId agent = 0;
  Step from = 0;
  Step until = kNever;
};

/// What becomes of one task.
struct TaskLife {
  Step opened = kNever;
  Step finished = kNever;
  /// Its rows of the task log.
  std::vector<int> duties;
  /// One, and another for each handover.
  std::vector<Haul> hauls;
};

/// A lifelong run's task log, indexed by task and by agent. It is empty for a run that has no tasks.
class Cargo {
 public:
  Cargo() = default;
  /// The run must outlive it.
  explicit Cargo(const Run& run);

  int taskCount() const { return countOf(lives_); }
  /// The places that tasks are drawn between, or that a list of tasks names.
  const std::vector<Cell>& stations() const { return stations_; }
  const TaskLife& lifeOf(TaskId task) const { return lives_[task]; }
  /// Who holds the task at this step, or is on the way to it.
  AgentId agentOf(TaskId task, Step step) const;
  /// How many of its errands are done by this step.
  int errandsDone(TaskId task, Step step) const;

  /// The errand that an agent heads for at this step, or has done on arriving at it. Null if there is none.
  const Duty* dutyOf(AgentId agent, Step step) const;
  const Duty* dutyDoneBy(AgentId agent, Step step) const;
  /// The tasks that it has opened and not finished, after this step's handovers.
  std::vector<TaskId> tasksOf(AgentId agent, Step step) const;
  int taskCountOf(AgentId agent, Step step) const;

 private:
  struct Turn {
    Step step = 0;
    int tasks = 0;
  };

  void follow(const Run& run, const std::vector<Duty>& done);

  std::span<const Duty> log_;
  std::vector<TaskLife> lives_;
  std::vector<Cell> stations_;
  /// Per agent, by step: its rows of the log, and each change in how many tasks it holds.
  std::vector<std::vector<int>> duties_;
  std::vector<std::vector<Turn>> turns_;
};

}  // namespace antstick
