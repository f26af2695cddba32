#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/paths/components.hpp"

namespace antstick {

/// Why some agent of a labelled instance has no goal that it can reach, if so.
std::optional<std::string> whyNoGoal(const Graph& graph, const Instance& instance,
                                     const std::vector<Component>& components);

/// Why a labelled instance has no plan, as far as that shows without a search.
std::optional<std::string> whyUnroutable(const Graph& graph, const Instance& instance,
                                         const std::vector<Component>& components);

}  // namespace antstick
