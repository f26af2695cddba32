#pragma once

#include <string>

#include "solver/formats/format.hpp"
#include "solver/model/plan.hpp"

namespace antstick::test {

/// The plan as another solver would write it, or none if the format cannot hold it: moves cannot jump, and
/// numbered cells cannot leave the map. League agents turn for two steps before each move.
std::optional<std::string> spelled(const Plan& plan, const Format& format, const Grid& grid);

}  // namespace antstick::test
