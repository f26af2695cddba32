#pragma once

#include "solver/planners/methods.hpp"

namespace antstick {

/// A first plan by LaCAM, an exact search if the agents are few, and otherwise large-neighbourhood search.
std::optional<Outcome> planByLacam(Planning& planning);

/// PIBT alone, with its decisions as events. It may never arrive: the run then has `circling`.
std::optional<Outcome> planByPibt(Planning& planning);

}  // namespace antstick
