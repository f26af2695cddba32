#pragma once

#include <span>

#include "solver/model/run.hpp"

namespace antstick::test {

/// Within a property: a change of any kind that this sort of run takes. It may still leave no plan.
Change anyChange(const Run& run);

/// Whether the changes forbid an agent to move to a cell in this step, read plainly off their definitions.
bool isForbidden(std::span<const Change> changes, const Map& map, const Plan& soFar, AgentId agent,
                 Cell target, Step step);

}  // namespace antstick::test
