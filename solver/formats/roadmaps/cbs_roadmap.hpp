#pragma once

#include <ostream>

#include "solver/model/instance.hpp"

namespace antstick {

/// The instance as libMultiRobotPlanning's `cbs_roadmap` reads it. Throws `Error` if an edge takes several
/// steps.
void writeCbsRoadmap(std::ostream& out, const Instance& instance);

}  // namespace antstick
