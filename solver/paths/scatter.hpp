#pragma once

#include "solver/model/instance.hpp"
#include "solver/model/random.hpp"

namespace antstick {

/// Adds up to so many agents, each with a goal, on places that a scenario can name. The goals are where the
/// new agents come to stand as they walk about one by one. So if there were none before, the instance has a
/// plan in every mode.
void scatter(Instance& instance, int pairs, Random& random);

}  // namespace antstick
