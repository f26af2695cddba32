#pragma once

#include <memory>

#include "solver/history/history.hpp"
#include "ui/jobs/worker.hpp"

namespace antstick::ui {

using SharedHistory = std::shared_ptr<const History>;

/// The part of a job that indexes a run.
SharedHistory indexInJob(std::shared_ptr<const Run> run, const JobContext& job);

/// Whether a pass over the whole run or map is too quick for the user to notice.
bool isSmall(const History& history);

/// "Assigning goals".
QString taskOf(Phase phase);

}  // namespace antstick::ui
