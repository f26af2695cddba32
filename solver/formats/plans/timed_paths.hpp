#pragma once

#include <map>

#include "solver/formats/plans/plan_file.hpp"

namespace antstick {

/// Builds a plan from entries that each give an agent, a step and a cell. A gap between an agent's steps is a
/// wait.
class TimedPaths {
 public:
  explicit TimedPaths(PlanFile& file) : file_(file) {}

  /// Begins a path, and returns its agent.
  AgentId addAgent(const std::string& name);
  /// An agent's steps must begin at 0, and rise. Throws `Error`.
  void add(AgentId agent, Step step, Cell cell, int line);
  /// A few bytes can ask for a long wait, so the gaps are filled only once all is counted.
  void finish();

 private:
  struct Wait {
    int before;  ///< The position of the entry that ends it.
    Step steps;
  };

  PlanFile& file_;
  std::vector<Step> lastSteps_;
  std::map<AgentId, std::vector<Wait>> waits_;
  PlanBudget budget_;
  bool hasRepeats_ = false;
};

}  // namespace antstick
