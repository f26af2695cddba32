#pragma once

#include "solver/io/json.hpp"
#include "solver/io/plans/plan_file.hpp"

namespace antstick {

/// Turns a League file's tasks, events and schedule into goals that come and go. The paths must be read
/// already.
void readLeagueTasks(const JsonValue& root, PlanFile& file);

}  // namespace antstick
