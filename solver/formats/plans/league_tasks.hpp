#pragma once

#include "solver/formats/plans/plan_file.hpp"
#include "solver/formats/text/json.hpp"

namespace antstick {

/// Turns a League file's tasks, events and schedule into goals that come and go. The paths must be read
/// already.
void readLeagueTasks(const JsonValue& root, PlanFile& file);

}  // namespace antstick
