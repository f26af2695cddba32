#pragma once

#include <memory>

#include "solver/history/history.hpp"
#include "solver/planners/solve.hpp"
#include "ui/state/worker.hpp"

namespace antstick::ui {

using SharedHistory = std::shared_ptr<const History>;

/// An instance that has no plan, or a search that found none in time.
class NoPlan : public std::runtime_error {
 public:
  NoPlan(const std::string& message, bool unreachableGoals)
      : runtime_error(message), hasUnreachableGoals(unreachableGoals) {}
  bool hasUnreachableGoals;
};

struct Solved {
  SharedHistory history;
  std::vector<std::string> warnings;
};

/// The part of a job that solves an instance and indexes the run. Throws `NoPlan` or `Error`.
/// `observe` is called on the solver's threads.
Solved solveInJob(const Instance& instance, const Options& options, const JobContext& job,
                  const ProgressCallback& observe = {}, const std::stop_token& enough = {});
SharedHistory indexInJob(std::shared_ptr<const Run> run, const JobContext& job);

/// Whether a pass over the whole run or map is too quick for the user to notice.
bool isSmall(const History& history);

/// "Assigning goals".
QString taskOf(Phase phase);

}  // namespace antstick::ui
