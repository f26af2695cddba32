#pragma once

#include <string>
#include <vector>

#include "solver/model/run.hpp"

namespace antstick {

/// The agents that are off their goals at some step of the circle. None if the run does not circle.
std::vector<AgentId> circlersOf(const Run& run);

/// Without a full stop. Empty if the run does not circle.
std::string describeCircling(const Run& run);

}  // namespace antstick
