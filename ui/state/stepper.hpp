#pragma once

#include "ui/runs/notebook.hpp"

namespace antstick::ui {

class Workspace;

/// Moves the clock on by a step, a decision, an event or a breakpoint.
class Stepper : public QObject {
 public:
  /// The workspace's screen and playback must exist already.
  explicit Stepper(Workspace& workspace);

  void goToNeighbouringEvent(bool forwards);
  void continueToBreakpoint(bool forwards);

  /// Unfolds the current step, or goes on to its next decision.
  void stepInto();
  void stepOut();
  /// The decisions that the unfolded step goes through: those about the agents that were selected when it was
  /// entered.
  std::vector<int> decisions(Step step) const;
  /// One decision while a step is unfolded, else one step.
  void stepOnce(bool forwards);

 private:
  /// The run's trace lies before its first step. Returns whether a step has led from one to the other.
  bool stepAcross(bool forwards);
  void showDecision(Step step, int decision);
  void showStop(const Notebook::Stop& stop);

  Workspace& workspace_;
  std::vector<AgentId> scope_;
};

}  // namespace antstick::ui
