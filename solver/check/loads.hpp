#pragma once

#include <vector>

#include "solver/check/check.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// The errands and handovers of a fleet that break a rule about who holds a task: it stays with the agent
/// that opened it or was dealt it, unless two neighbours stand and hand over; no agent carries more than it
/// can; and none does two errands in a step. Its log must have passed `checkTasks`. It shares no code with
/// the planner.
std::vector<Violation> checkLoads(const Run& run);

}  // namespace antstick
