#pragma once

#include <vector>

#include "solver/model/events.hpp"
#include "solver/model/run.hpp"
#include "solver/planners/fleet/window.hpp"
#include "solver/planners/fleet/workload.hpp"

namespace antstick {

/// Writes down what a fleet does: its plan, its task log and its events.
class Logbook {
 public:
  /// It begins with what the run has up to `step`.
  Logbook(const Instance& instance, const Run* past, Step step);

  void reserve(Step steps);
  /// Whether another step stays within the limits on events and errands.
  bool hasRoom() const;
  /// The agent now heads for this errand, or for none. Returns whether that is news.
  bool send(AgentId agent, Stop stop);
  /// Who was last sent to the task's first errand.
  AgentId lastSentTo(TaskId task) const { return task < countOf(sent_) ? sent_[task] : kNoAgent; }
  /// The agent has done the errand that it was sent to.
  void arrive(AgentId agent);
  void note(Event event);
  /// Explains the window's first moves by waits and pushes, and enters them. A change holds the `held`
  /// agents.
  void move(const Window& window, std::span<const AgentId> held);
  /// Whether the agent did nothing between this earlier step and the next.
  bool stoodStill(AgentId agent, Step step) const {
    return plan_.paths[agent][step] == plan_.paths[agent][step + 1] &&
           (plan_.headings.empty() || plan_.headings[agent][step] == plan_.headings[agent][step + 1]);
  }

  /// Fills in a run that ends here.
  void copyTo(Run& run) const { Logbook(*this).moveTo(run); }
  void moveTo(Run& run) &&;

 private:
  void takeOver(const Run& past);
  void explainMoves(const Window& window, std::span<const AgentId> held);
  void endStep();

  const Instance& instance_;
  Step step_;
  Plan plan_;
  std::vector<Duty> log_;
  /// Per agent, its row of the log that is open, or -1.
  std::vector<int> duties_;
  std::vector<AgentId> sent_;
  PackedEvents events_;
  /// Of this step.
  std::vector<Event> news_;
};

}  // namespace antstick
