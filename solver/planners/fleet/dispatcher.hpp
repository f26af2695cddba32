#pragma once

#include <vector>

#include "solver/model/event.hpp"
#include "solver/model/instance.hpp"
#include "solver/planners/fleet/spans.hpp"
#include "solver/planners/fleet/workload.hpp"

namespace antstick {

/// Matches the agents that have room, or soon will, with the tasks that nobody has opened. It does so anew in
/// each step, at the least total cost.
class Dispatcher {
 public:
  Dispatcher(const Instance& instance, const Graph& graph, const Watch& watch);

  /// For when other moves are open.
  void reopen(const Graph& graph);
  void offer(TaskId task);
  /// The task is opened, or was so before the dispatcher took over.
  void withdraw(TaskId task) { waiting_[task] = false; }
  void match(std::vector<Workload>& workloads, std::span<const Node> nodes, Step step);

  /// Whether it goes before others at this step.
  bool isPressing(TaskId id, Step step) const;
  /// The moves from an errand to the task's end.
  Distance restOf(Stop stop);
  bool canReach(Node from, Stop stop) { return spans_->between(from, nodeOf(stop)) < kUnreached; }
  /// The waiting tasks that no agent at these nodes can do, each with the errand that is out of reach.
  std::vector<Stop> outOfReach(std::span<const Node> nodes);

 private:
  /// What a task is to the matching.
  struct Job {
    TaskId task = kNoTask;
    Node first = 0;
    Node second = 0;
    Node last = 0;
    /// From its first errand to its second, and to its last.
    Distance firstLeg = 0;
    Distance length = 0;
    int load = 0;
    Step release = 0;
    Step due = kNever;
    bool urgent = false;
    /// At the step at hand.
    Distance bonus = 0;
  };
  /// An agent on its way: its own node, and then those of its opened tasks.
  struct Waypoint {
    Node node = 0;
    /// From now, in moves. And what it carries on from here.
    Distance arrival = 0;
    int load = 0;
    /// From the next one on: the tasks that end, and the least time that a due one can spare.
    int endings = 0;
    Distance slack = kUnreached;
  };
  /// A task's first errand goes after one waypoint, and its others after the same or a later one.
  struct Insertion {
    Distance cost = kUnreached;
    int firstAfter = 0;
    int restAfter = 0;
  };

  Job jobOf(TaskId id);
  Node nodeOf(Stop stop) const { return graph_.nodeAt(instance_.tasks[stop.task].errands[stop.errand]); }
  std::vector<Waypoint> wayOf(const Workload& workload, Node node);
  std::vector<AgentId> chooseAgents(const std::vector<Workload>& workloads, std::span<const Node> nodes);
  /// Each with a position among the jobs.
  std::vector<std::pair<AgentId, int>> cheapestPairs(const std::vector<Workload>& workloads,
                                                     std::span<const Node> nodes,
                                                     const std::vector<AgentId>& agents,
                                                     const std::vector<Job>& jobs);
  Insertion insert(const std::vector<Waypoint>& way, const Job& job);
  Distance costOf(const std::vector<Waypoint>& way, const Job& job, int after, Distance detour,
                  Distance end) const;
  Distance bonusOf(const Job& job, Step step) const;
  void assign(Workload& workload, const Job& job, Insertion insertion) const;

  const Instance& instance_;
  Graph graph_;
  const Watch& watch_;
  std::unique_ptr<Spans> spans_;
  /// By their release, and some that have been opened since the last step.
  std::vector<Job> jobs_;
  std::vector<bool> waiting_;

  /// Where the review of a large fleet goes on.
  AgentId reviewed_ = 0;
  Step step_ = 0;
  /// The mean length of the waiting tasks, and how many of them there are to an agent.
  double usualLength_ = 0;
  double backlog_ = 0;
  /// What it costs that a task ends a step later.
  int haste_ = 0;
};

}  // namespace antstick
