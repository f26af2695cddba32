#pragma once

#include <optional>

#include "solver/model/network.hpp"

namespace antstick {

/// Two edges of one level that cross without sharing a vertex, if some are found with a bounded effort.
std::optional<std::pair<int, int>> findCrossing(const Network& network);

}  // namespace antstick
