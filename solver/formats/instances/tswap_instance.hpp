#pragma once

#include "solver/formats/instances/scenario_file.hpp"

namespace antstick {

/// TSWAP's `key=value` lines, followed by rows `sx,sy,gx,gy`. Throws `Error`.
Scenario parseTswapInstance(const Text& text);

}  // namespace antstick
