#pragma once

#include <ostream>

#include "solver/model/instance.hpp"

namespace antstick {

/// The agents as Continuous-CBS reads them. All must stand on vertices.
void writeCcbsTask(std::ostream& out, const Instance& instance);

}  // namespace antstick
