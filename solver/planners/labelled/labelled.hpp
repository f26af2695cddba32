#pragma once

#include "solver/planners/methods.hpp"

namespace antstick {

/// Why a labelled instance has no plan, as far as that shows without a search.
std::optional<std::string> whyUnroutable(const Graph& graph, const Instance& instance,
                                         const std::vector<Component>& components);

/// A first plan by LaCAM, an exact search if the agents are few, and otherwise large-neighbourhood search.
std::optional<Refusal> planByLacam(Planning& planning);

/// PIBT alone, with its decisions as events. It may never arrive: the run then has `circling`.
std::optional<Refusal> planByPibt(Planning& planning);

}  // namespace antstick
