#pragma once

#include <functional>

#include "solver/check/check.hpp"
#include "solver/model/run.hpp"

namespace antstick {

/// Completes a run of which only the instance, the plan and `imported` are known: the routes are the paths,
/// and the events are the violations and the file's reports. `atEachStep` may throw to end it early.
void judgeImported(Run& run, const std::function<void(Step)>& atEachStep = {});

Violation violationOf(const Event& event);
std::vector<Violation> violationsOf(const Run& run);

}  // namespace antstick
