#pragma once

#include <stop_token>

#include "solver/model/run.hpp"

namespace antstick {

/// Proves anew the bounds that a run from a file comes with, for a few seconds at most. If they do not
/// follow, they are lowered to those that do, and the result says so. Throws `Interrupted` after a stop.
std::optional<std::string> confirmBounds(Run& run, const std::stop_token& stop);

}  // namespace antstick
