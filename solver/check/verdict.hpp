#pragma once

#include <functional>

#include "solver/check/check.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// Completes a run of which only the instance, the plan and `imported` are known: the routes are the paths,
/// and the events are the violations, the finished tasks and the file's reports.
/// Returns the first time that two agents pass so close that they must be smaller than a cell.
/// `atEachStep` may throw to end it early.
std::optional<Violation> judgeImported(Run& run, const std::function<void(Step)>& atEachStep = {});

/// Whether it is work on a task that the instance does not set.
inline bool isOfNoTask(const Duty& duty, const Instance& instance) {
  return duty.task >= 0 && duty.task < countOf(instance.tasks) && instance.tasks[duty.task].errands.empty();
}

Violation violationOf(const Event& event);
Event eventOf(const Violation& violation);
std::vector<Violation> violationsOf(const Run& run);

/// Per agent, whether it ends on a goal, and with labels on its own.
std::vector<bool> arrivalsIn(const Run& run);
int arrivedIn(const Run& run);
/// "no collision; 31 of 40 arrived", for a plan whose only fault is that it leaves goals over. Else empty.
std::string describeIfOnlyUnfinished(const Run& run);

/// In a few words: "valid", "3 violations", "frozen". Without goals it is only "legal moves".
std::string verdictOf(const Run& run);

/// Where the plan's file has it: "line 3, as (18,12)". Empty if that is not known.
std::string whereWritten(const Run& run, const Violation& violation);

}  // namespace antstick
