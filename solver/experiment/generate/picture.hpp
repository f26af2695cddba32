#pragma once

#include <string>
#include <vector>

#include "solver/model/instance.hpp"

namespace antstick {

/// An instance from rows of equal length. `#` is a wall. `a` is the start of agent 0 and `A` its goal, `b`
/// and `B` belong to agent 1, and so on. A digit is an agent that starts on its own goal. Each `*` is one
/// more goal.
Instance instanceFromPicture(const std::vector<std::string>& rows);

}  // namespace antstick
