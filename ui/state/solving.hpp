#pragma once

#include <memory>

#include "solver/history/history.hpp"
#include "solver/solve.hpp"
#include "ui/state/worker.hpp"

namespace antstick::ui {

using SharedHistory = std::shared_ptr<const History>;

/// An instance that has no plan, or a search that found none in time.
class NoPlan : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The part of a job that solves an instance and indexes the run. Throws `NoPlan` or `Error`.
SharedHistory solveInJob(const Instance& instance, const Options& options, const JobContext& job);
SharedHistory indexInJob(std::shared_ptr<const Run> run, const JobContext& job);

/// Whether a pass over the whole run or map is too quick for the user to notice.
bool isSmall(const History& history);

/// "Assigning goals".
QString taskOf(Phase phase);

}  // namespace antstick::ui
